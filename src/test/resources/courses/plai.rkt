#lang plai
(define-type WAE
  [num (n number?)]
  [add (lhs WAE?) (rhs WAE?)]
  [with (name symbol?) (named-expr WAE?) (body WAE?)]
  [seq (parts (listof WAE?))]
  [none]
  [id (name symbol?)])
(define (subst expr x val)
  (type-case WAE expr
    [add (l r) (add (subst l x val) (subst r x val))]
    [with (name e body) (with name (subst e x val) (if (symbol=? name x) body (subst body x val)))]
    [id (name) (if (symbol=? name x) val expr)]
    [else expr]))
(define (calc expr)
  (type-case WAE expr
    [num (n) n]
    [add (l r) (+ (calc l) (calc r))]
    [with (name e body) (calc (subst body name (num (calc e))))]
    [seq (parts) (last (map calc parts))]
    [none () 0]
    [id (name) (error 'calc "free identifier ~a" name)]))
(subst (add (id 'x) (none)) 'x (num 1))
(list (WAE? (none)) (WAE? 1) (num? (num 1)) (add? (num 1)) (with-name (with 'x (num 1) (num 2))))
(match (add (num 1) (num 2)) [(add (num a) b) (list a b)])
(with-handlers ([exn:fail? (λ (e) 'refused)]) (add 1 2))
(test (calc (with 'x (num 5) (add (id 'x) (id 'x)))) 10)
(test (num 1) (num 1))
(test/exn (calc (id 'y)) "free identifier")
(print-only-errors #t)
(test (calc (seq (list (num 1) (num 2)))) 2)
