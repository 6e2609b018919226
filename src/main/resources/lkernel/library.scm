; The built-in names that are written in the language. Blank lines set the entries apart.
; Each has its level and a sample call, then its help, then its value.
; A name that starts with #% is a helper of the others.

; L3 (map f list)
; The list of what f gives for each item.
(lambda (f l) (if (null? l) '() (cons (f (car l)) (#%map f (cdr l)))))

; L3 (filter keep? list)
; The items for which keep? is true.
(lambda (keep? l)
  (cond ((null? l) '())
        ((keep? (car l)) (cons (car l) (#%filter keep? (cdr l))))
        (else (#%filter keep? (cdr l)))))

; L3 (foldl f init list)
; Combines the items from the first on, with (f item so-far).
(lambda (f acc l) (if (null? l) acc (#%foldl f (f (car l) acc) (cdr l))))

; L3 (foldr f init list)
; Combines the items from the last back, with (f item so-far).
(lambda (f init l) (if (null? l) init (f (car l) (#%foldr f init (cdr l)))))

; L3 empty
; The empty list, '().
'()

; scheme (for-each f list)
; Calls f with each item, and gives void.
(lambda (f l) (cond ((null? l) (void)) (else (f (car l)) (#%for-each f (cdr l)))))

; scheme (andmap f list)
; Like and, over what f gives for each item.
(lambda (f l) (cond ((null? l) #t) ((null? (cdr l)) (f (car l))) (else (and (f (car l)) (#%andmap f (cdr l))))))

; scheme (ormap f list)
; Like or, over what f gives for each item.
(lambda (f l) (if (null? l) #f (or (f (car l)) (#%ormap f (cdr l)))))

; scheme (build-list n f)
; The list of (f 0) to (f n-1).
(lambda (n f) (#%map f (#%positions n)))

; scheme (compose f …)
; The procedure that calls the last one first.
(lambda fs
  (cond ((null? fs) identity)
        ((null? (cdr fs)) (car fs))
        (else (#%after (car fs) (apply #%compose (cdr fs))))))

; scheme (#%after f g)
; The procedure that calls g, and then f.
(lambda (f g) (lambda args (f (apply g args))))

; scheme (sort list less?)
; The items in order. Equal ones keep theirs.
(lambda (l less?)
  (if (< (length l) 2)
      l
      (#%merge (#%sort (take l (quotient (length l) 2)) less?)
               (#%sort (drop l (quotient (length l) 2)) less?)
               less?)))

; scheme (#%merge a b less?)
; The items of two sorted lists, in order.
(lambda (a b less?)
  (cond ((null? a) b)
        ((null? b) a)
        ((less? (car b) (car a)) (cons (car b) (#%merge a (cdr b) less?)))
        (else (cons (car a) (#%merge (cdr a) b less?)))))
