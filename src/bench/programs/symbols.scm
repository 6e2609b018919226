; An interpreter over quoted data, with the library's help. Value: 1100000
(define (run e env)
  (cond ((number? e) e)
        ((symbol? e) (cdr (assoc e env)))
        ((eq? (car e) 'let) (run (cadr (cddr e)) (cons (cons (cadr e) (run (caddr e) env)) env)))
        (else (let ((vs (map (lambda (x) (run x env)) (cdr e))))
                (if (eq? (car e) 'add) (+ (car vs) (cadr vs) 0) (* (car vs) (cadr vs)))))))
(define (rounds n sum) (if (= n 0) sum (rounds (- n 1) (+ sum (run '(let a (add 1 2) (let b (mul a a) (add b (mul 1 2)))) '())))))
(define (main) (rounds 100000 0))
