#lang racket
; The common procedures of SRFI 1 that the built-in library lacks, or has with another meaning.
(provide fold fold-right reduce reduce-right unfold iota make-list list-tabulate cons* list-copy
         remove delete delete-duplicates filter-map append-map concatenate append-reverse
         find find-tail any every count list-index take-while drop-while take-right drop-right
         last-pair zip fifth alist-cons alist-delete member assoc)

(define (optional more standard) (if (null? more) standard (car more)))

; As SRFI 1 allows, the lists may differ in length: the shortest decides.
(define (rows lists)
  (if (andmap pair? lists) (cons (map car lists) (rows (map cdr lists))) '()))

(define (zip l . more) (rows (cons l more)))

(define (fold f init l . more)
  (if (null? more)
      (foldl f init l)
      (foldl (lambda (row so-far) (apply f (append row (list so-far)))) init (rows (cons l more)))))

(define (fold-right f init l . more)
  (if (null? more)
      (foldr f init l)
      (foldr (lambda (row so-far) (apply f (append row (list so-far)))) init (rows (cons l more)))))

(define (reduce f standard l) (if (null? l) standard (foldl f (car l) (cdr l))))

(define (reduce-right f standard l)
  (cond ((null? l) standard)
        ((null? (cdr l)) (car l))
        (else (f (car l) (reduce-right f standard (cdr l))))))

(define (unfold stop? item next seed . more)
  (let loop ((seed seed))
    (cond ((not (stop? seed)) (cons (item seed) (loop (next seed))))
          ((null? more) '())
          (else ((car more) seed)))))

(define (iota n . more)
  (let ((start (optional more 0))
        (step (if (< (length more) 2) 1 (cadr more))))
    (build-list n (lambda (i) (+ start (* i step))))))

(define (make-list n . more) (build-list n (lambda (i) (optional more #f))))

(define (list-tabulate n f) (build-list n f))

(define (cons* item . more) (if (null? more) item (cons item (apply cons* more))))

(define (list-copy l) (map identity l))

(define (remove drop? l) (filter (lambda (item) (not (drop? item))) l))

(define (delete x l . more) (remove (lambda (item) ((optional more equal?) x item)) l))

(define (delete-duplicates l . more)
  (if (null? l)
      '()
      (cons (car l) (apply delete-duplicates (apply delete (car l) (cdr l) more) more))))

(define (over f lists) (map (lambda (row) (apply f row)) (rows lists)))

(define (filter-map f l . more) (filter identity (over f (cons l more))))

(define (concatenate lists) (apply append lists))

(define (append-map f l . more) (concatenate (over f (cons l more))))

(define (append-reverse l tail) (foldl cons tail l))

(define (find-tail wanted? l)
  (cond ((null? l) #f) ((wanted? (car l)) l) (else (find-tail wanted? (cdr l)))))

(define (find wanted? l) (cond ((find-tail wanted? l) => car) (else #f)))

(define (member x l . more) (find-tail (lambda (item) ((optional more equal?) x item)) l))

(define (assoc key l . more) (find (lambda (entry) ((optional more equal?) key (car entry))) l))

(define (any f l . more) (ormap (lambda (row) (apply f row)) (rows (cons l more))))

(define (every f l . more) (andmap (lambda (row) (apply f row)) (rows (cons l more))))

(define (count f l . more) (length (apply filter-map f l more)))

(define (list-index f l . more)
  (let loop ((left (rows (cons l more))) (i 0))
    (cond ((null? left) #f) ((apply f (car left)) i) (else (loop (cdr left) (+ i 1))))))

(define (take-while keep? l)
  (if (and (pair? l) (keep? (car l))) (cons (car l) (take-while keep? (cdr l))) '()))

(define (drop-while drop? l) (if (and (pair? l) (drop? (car l))) (drop-while drop? (cdr l)) l))

(define (take-right l n) (drop l (- (length l) n)))

(define (drop-right l n) (take l (- (length l) n)))

(define (last-pair l) (if (pair? (cdr l)) (last-pair (cdr l)) l))

(define (fifth l) (list-ref l 4))

(define (alist-cons key value l) (cons (cons key value) l))

(define (alist-delete key l . more)
  (remove (lambda (entry) ((optional more equal?) key (car entry))) l))
