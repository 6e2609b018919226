; Procedures of any number of arguments, and apply. Needs scheme. Value: 120002000000
(define (sum . numbers) (if (null? numbers) 0 (+ (car numbers) (apply sum (cdr numbers)))))
(define (partial f . given) (lambda more (apply f (append given more))))
(define (scaled x (factor 2)) (* x factor))
(define add-six (partial sum 1 2 3))
(define (rounds n total)
  (if (= n 0)
      total
      (rounds (- n 1) (+ total (add-six n 1) (scaled n) (scaled n 3) (apply max (list n 7 total 0)) (- (max n total 7))))))
(define (main) (rounds 200000 0))
