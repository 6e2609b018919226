#lang racket
(require rackunit rackunit/text-ui)
(provide (struct-out closure) run)
(struct num (n) #:transparent)
(struct id (name) #:transparent)
(struct add (l r) #:transparent)
(struct fun (parameter body) #:transparent)
(struct call (f argument) #:transparent)
(struct closure (parameter body env))
(define/match (parse s)
  [((? number? n)) (num n)]
  [((? symbol? x)) (id x)]
  [(`{+ ,l ,r}) (add (parse l) (parse r))]
  [(`{with {,x ,e} ,b}) (call (fun x (parse b)) (parse e))]
  [(`{fun {,x} ,b}) (fun x (parse b))]
  [((list f a)) (call (parse f) (parse a))]
  [(_) (error 'parse "bad syntax: ~s" s)])
(define (interp e [env (hash)])
  (match e
    [(num n) n]
    [(id x) (hash-ref env x (thunk (error 'interp "free variable ~a" x)))]
    [(add l r) (+ (interp l env) (interp r env))]
    [(fun x b) (closure x b env)]
    [(call f a) (match-let ([(closure x b saved) (interp f env)]) (interp b (hash-set saved x (interp a env))))]))
(define run (compose interp parse))
(parse '{with {x 1} {+ x 2}})
(run '{fun {x} x})
(check-equal? (run '{with {x 1} {with {f {fun {y} {+ x y}}} {with {x 10} {f x}}}}) 11)
(check-exn exn:fail? (λ () (run 'x)))
(check-not-exn (λ () (run 1)))
(test-equal? "numbers" (run 5) 5)
(test-case "closures" (define c (run '{fun {x} x})) (check-pred closure? c) (check-not-false (closure-env c)))
(define suite
  (test-suite "all"
    (check-= (run 1.0) 1 0.01)
    (test-case "different" (check-not-equal? (run 1) 2) (check-true #t))
    (test-suite "inner" (test-case "sum" (check-eqv? (run '{+ 1 2}) 3)))))
(run-tests suite)
