; Arithmetic on doubles. Value: 3141593.0
(define (integrate f x dx n sum) (if (= n 0) (* sum dx) (integrate f (+ x dx) dx (- n 1) (+ sum (f x)))))
(define (main) (floor (* 1000000 (integrate (lambda (x) (/ 4 (+ 1 (* x x)))) 0.0 0.0000005 2000000 0.0))))
