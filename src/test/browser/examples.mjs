import { fileURLToPath } from 'node:url';

const RULES = fileURLToPath(new URL('../resources/rules/arithmetic.txt', import.meta.url));

// Every view, at the size of a real lecture's examples. The first cell only defines.
export const DEFINITIONS = `(define (fact n) (if (= n 0) 1 (* n (fact (- n 1)))))
(define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))
(define (square x) (* x x))
(define (sum-of-squares x y) (+ (square x) (square y)))
(define (tree n low) (if (= n 0) '() (list (+ low (expt 2 (- n 1))) (tree (- n 1) low) (tree (- n 1) (+ low (expt 2 (- n 1)))))))
%lang lambda
let two = λf x. f (f x)
let three = λf x. f (f (f x))
let plus = λm n f x. m f (n f x)
%lang L3`;

export const VIEWS = {
  step: '%step (fact 5)',
  'step-calls': '%%show calls\n%step (fact 5)',
  'step-need': '%%order need\n%step (sum-of-squares (+ 5 1) (* 5 2))',
  'step-church': '%%lang lambda\n%%reduce full\n%%order normal\n%step plus two three',
  'step-error': "%step (map square '(1 a))",
  trace: '%trace (fib 4)',
  'trace-renaming': '%%order normal\n%trace ((lambda (f) ((lambda (square) (f square)) 2)) (lambda (n) (square n)))',
  'trace-calls': '%%show calls\n%trace (fib 4)',
  derive: '%derive (sum-of-squares 3 4)',
  'derive-brief': '%%show brief\n%derive (fact 2)',
  'derive-figures': '%derive (fact 3)',
  compare: '%compare (sum-of-squares (+ 5 1) (* 5 2))',
  graph: '%graph (sum-of-squares (+ 5 1) (* 5 2))',
  'graph-weak': '%%lang lambda\n%graph (λf x. f (f x)) ((λy. y) (λz. z))',
  'graph-loop': '%%lang lambda\n%graph (λa b. b) ((λx. x x) (λx. x x))',
  draw: '%draw (tree 3 0)',
  'draw-long': "%draw '(the quick brown (fox . dog) jumps over the lazy dog again and again)",
  ast: '%ast (define (fact n) (if (= n 0) 1 (* n (fact (- n 1)))))',
  subst: '%subst (lambda (y z) (+ x (* y z))) o {x = (lambda (w) (y z w))}',
  'diagram-squares': '%diagram (sum-of-squares 3 4)',
  'diagram-recursion': '%diagram (fact 3)',
  'diagram-counters': `%%lang L4
%%diagram
(define (make-counter n) (lambda () (set! n (+ n 1)) n))
(define a (make-counter 0)) (define b (make-counter 10))
(a) (a) (b)`,
  'diagram-pair': `%%diagram
(define (kons a d) (lambda (pick) (pick a d)))
(define (kar p) (p (lambda (a d) a)))
(kar (kons 1 2))`,
  'diagram-letrec': `%diagram (L4 (letrec ((ev? (lambda (n) (if (= n 0) #t (od? (- n 1)))))
                      (od? (lambda (n) (if (= n 0) #f (ev? (- n 1)))))) (ev? 2)))`,
  'diagram-stream': `%%diagram
(define (from n) (cons n (lambda () (from (+ n 1)))))
(define s (from 1))
(define t ((cdr s)))`,
  account: `%%lang scheme
%%show sicp
%%diagram
(define (make-account balance)
  (define (withdraw amount)
    (if (>= balance amount)
        (begin (set! balance (- balance amount)) balance)
        "Insufficient funds"))
  (define (deposit amount)
    (set! balance (+ balance amount)) balance)
  (define (dispatch m)
    (if (eq? m 'withdraw) withdraw deposit))
  dispatch)
(define acc (make-account 50))
((acc 'deposit) 40)`,
  'diagram-lexical': '%diagram (L3 (define k 2) (define (scale n) (* k n)) (let ((k 10)) (scale 3)))',
  'diagram-dynamic': '%%scope dynamic\n%diagram (let ((k 10)) (scale 3))',
  'step-store': '%step (L4 (let ((n 0) (b (box 1))) (set! n (+ n (unbox b))) (set-box! b 7) n))',
  'trace-frames': '%trace (L4 (let ((n 1)) (set! n (square 3)) n))',
  'derive-frames': '%derive (L4 (square 3))',
  'step-scheme': '%%lang scheme\n%step (let loop ((i 1)) (when (and (> i 0) (odd? i)) (loop (sub1 i))))',
  expand: "%%lang scheme\n%expand (define (size x) (case (or x 0) ((0 1) 'small) (else (let* ((a (abs x)) (b (sqr a))) `(large ,b)))))",
  'infer-compose': '%infer (lambda (f g) (lambda (x) (f (g x))))',
  'infer-map': "%infer (define (map f l) (if (null? l) '() (cons (f (car l)) (map f (cdr l)))))",
  'infer-failing': '%infer (lambda (f) (+ (f 1) (f #t)))',
  'typing-compose': '%typing (lambda (f g) (lambda (x) (f (g x))))',
  'typing-wide': '%typing (lambda (f g) (lambda (x) (f (+ x (g 3)))))',
  'typing-map': "%typing (define (map f l) (if (null? l) '() (cons (f (car l)) (map f (cdr l)))))",
  'typing-failing': '%typing (lambda (x) (if x (+ x 1) 2))',
  unify: '%unify [T1 * [T1 -> T2] -> T2] = [Number * T3 -> Boolean]',
  tail: '%tail (define (fact n) (if (= n 0) 1 (* n (fact (- n 1)))))',
  cps: `%cps (L3 (define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))
  (define (keep pred? l) (cond ((empty? l) '()) ((pred? (car l)) (cons (car l) (keep pred? (cdr l)))) (else (keep pred? (cdr l))))))`,
  calls: '%calls (fib 5)',
  'calls-list': '%calls (fib 6)',
  'calls-tail': '%calls (L3 (define (go n a) (if (= n 0) a (go (- n 1) (+ a (square n))))) (go 3 0))',
  'machine-recursive': '%machine (fact 4)',
  'machine-iterative': '%machine (L3 (define (iter n a) (if (= n 0) a (iter (- n 1) (* n a)))) (iter 4 1))',
  rules: `%load ${RULES}`,
  'rules-step': '%%lang arithmetic\n%step (eq (add 1 (sub 9 4)) (add 3 3))',
  'rules-derive': '%%lang arithmetic\n%derive (eq (add 1 2) (sub 9 6))',
  'rules-textbook': `%load ${RULES.replace('arithmetic', 'lists')}`,
  'rules-claims': '%%rules wrong extends lists\n--- E-Tl\nE[(tl ((cons v1) v2))] --> E[v1]',
  falsify: '%%lang wrong\n%falsify preservation',
  'rules-stuck': '%%lang arithmetic\n%derive (add 1 (eq 2 2))',
  queue: "%%lang scheme\n%%diagram\n(define q (cons '() '()))\n(define (add! item)\n  (let ((new (list item)))\n    (if (null? (car q)) (set-car! q new) (set-cdr! (cdr q) new))\n    (set-cdr! q new)))\n(add! 'a)\n(add! 'b)",
  aliases: '%%lang L4\n%%diagram\n(define mine (box 0))\n(define yours mine)\n(set-box! yours 5)',
  stream: '%%lang scheme\n%%diagram\n(define (up n) (cons-stream n (up (+ n 1))))\n(define naturals (up 1))\n(car (force (cdr naturals)))',
  ring: '%%lang scheme\n(struct point (x y))\n%draw (let ((r (list 1 (point 2 3) (vector 4 5)))) (set-cdr! (cddr r) r) r)',
  'step-jump': '%%lang scheme\n%step (+ 1 (call/cc (lambda (k) (* 10 (k 2)))))',
  'machine-jump': '%%lang scheme\n%machine (+ 1 (call/cc (lambda (k) (* 10 (k 2)))))',
  question: '%%question frames 3\n%diagram\n(define (adder n) (lambda (m) (+ n m)))\n((adder 1) 2)',
  marks: '%marks',
  test: "%%test\n(fact 5) => 120\n(fib 10) => 56\n(fact 'a) => error",
};
