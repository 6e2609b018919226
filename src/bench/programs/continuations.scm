; Continuation-passing style: every call is a tail call to an unknown closure. Value: 1346269
(define (fib n k) (if (< n 2) (k 1) (fib (- n 1) (lambda (a) (fib (- n 2) (lambda (b) (k (+ a b))))))))
(define (main) (fib 30 (lambda (v) v)))
