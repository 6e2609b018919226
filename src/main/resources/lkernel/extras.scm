; More of Scheme's library, set out as library.scm is. A name that one dialect alone has starts with that dialect.
; Programs often use these names for something of their own.

; scheme (force promise)
; The promise's value, which is worked out the first time. Any other value is itself.
(lambda (p) (if (#%waiting? p) (#%keep! p ((#%promised p))) (#%promised p)))

; scheme the-empty-stream
; The empty list.
'()

; scheme empty-stream
; The empty list.
'()

; scheme stream-nil
; The empty list.
'()

; scheme (stream-car stream)
; The first item of what cons-stream makes.
(lambda (s) (car s))

; scheme (stream-cdr stream)
; The rest of what cons-stream makes.
(lambda (s) (force (cdr s)))

; scheme (stream-pair? v)
; Whether v is the pair of a value and a promise.
(lambda (v) (and (pair? v) (promise? (cdr v))))

; scheme (stream? v)
; Whether v is a stream of either kind, a list or a range.
(lambda (v) (or (#%stream? v) (stream-pair? v) (list? v) (#%range? v)))

; scheme (stream-empty? stream)
; Whether it has no item.
(lambda (s) (if (#%range? s) (not (#%more? s)) (null? s)))

; scheme (empty-stream? stream)
; The same as stream-empty?.
stream-empty?

; scheme (stream-first stream)
; The first item.
(lambda (s) (if (#%stream? s) (force (#%field s 0)) (#%item (#%not-empty 'stream-first s))))

; scheme (stream-rest stream)
; The stream without its first item.
(lambda (s) (force (if (#%stream? s) (#%field s 1) (#%next (#%not-empty 'stream-rest s)))))

; scheme (#%not-empty who stream)
; The stream, unless it has no item.
(lambda (who s) (if (#%more? s) s (raise-argument-error who "a stream that is not empty" s)))

; scheme (#%stream-like stream first rest)
; A stream of the same kind, from two thunks.
(lambda (s first rest)
  (if (stream-pair? s) (cons (first) (#%promise rest)) (#%stream (#%promise first) (#%promise rest))))

; scheme (stream-map f stream stream …)
; The stream of what f gives for the items.
(lambda (f . all)
  (if (ormap stream-empty? all)
      '()
      (#%stream-like (car all)
                     (lambda () (apply f (map stream-first all)))
                     (lambda () (apply stream-map f (map stream-rest all))))))

; scheme (stream-filter keep? stream)
; The stream of the items for which keep? is true.
(lambda (keep? s)
  (cond ((stream-empty? s) '())
        ((keep? (stream-first s))
         (#%stream-like s (lambda () (stream-first s)) (lambda () (stream-filter keep? (stream-rest s)))))
        (else (stream-filter keep? (stream-rest s)))))

; scheme (stream-take stream n)
; The stream of the first n items.
(lambda (s n)
  (if (= n 0)
      '()
      (#%stream-like s (lambda () (stream-first s)) (lambda () (if (= n 1) '() (stream-take (stream-rest s) (- n 1)))))))

; scheme (stream-head stream n)
; The same as stream-take.
stream-take

; scheme (stream-tail stream n)
; The stream without its first n items.
(lambda (s n) (if (= n 0) s (stream-tail (stream-rest s) (- n 1))))

; scheme (stream-ref stream n)
; The item at position n, counted from 0.
(lambda (s n) (stream-first (stream-tail s n)))

; scheme (stream->list stream [n])
; The list of its items, or of the first n.
(lambda (s . n)
  (let loop ((s (if (null? n) s (stream-take s (car n)))))
    (if (stream-empty? s) '() (cons (stream-first s) (loop (stream-rest s))))))

; scheme (stream-for-each f stream)
; Calls f with each item.
(lambda (f s) (unless (stream-empty? s) (f (stream-first s)) (stream-for-each f (stream-rest s))))

; scheme (dynamic-wind before body after)
; Calls the three in turn. A jump out of the body calls after, and one back in calls before.
(lambda (before body after) (before) (letrec ((value (#%wind before body after))) (after) value))

; scheme (#%within mark body)
; Calls the body under a mark.
(lambda (mark body) (mark (body)))

; scheme (#%leave after then v)
; Leaves a dynamic-wind, and goes on.
(lambda (after then v) (after) (then v))

; scheme (#%enter before mark then v)
; Enters a dynamic-wind again, and goes on.
(lambda (before mark then v) (before) (mark (then v)))

; scheme (#%handle v test handler other …)
; Finds the handler for what was raised.
(lambda (v test handler . others)
  (if (test v) (handler v) (if (null? others) (raise v) (apply #%handle v others))))

; scheme (call/cc$ f cont)
; call/cc in continuation-passing style, where the continuation is at hand.
(lambda (f cont) (f (lambda (v dropped) (cont v)) cont))

; scheme (call-with-values producer consumer)
; Calls the consumer with the values that the producer gives.
(lambda (producer consumer) (apply consumer (#%values->list (producer))))

; scheme (raise-user-error message v …)
; Like error, with an exn:fail:user.
(lambda all
  (raise (exn:fail:user (exn-message (#%outcome (lambda () (apply error all)) identity)) (current-continuation-marks))))

; scheme (raise-argument-error name expected v)
; Fails, saying that the procedure was given v.
(lambda (name expected v)
  (raise (exn:fail:contract (format "~a: contract violation\n  expected: ~a\n  given: ~v" name expected v)
                            (current-continuation-marks))))

; scheme (#%outcome body handler)
; The body's value, or what the handler makes of what it raises.
(lambda (body handler) (#%with-handlers body (cons (lambda (v) #t) handler)))

; scheme (#%case-apply arguments procedures)
; Applies the first procedure that takes so many arguments.
(lambda (arguments procedures)
  (if (or (null? (cdr procedures)) (procedure-arity-includes? (car procedures) (length arguments)))
      (apply (car procedures) arguments)
      (#%case-apply arguments (cdr procedures))))

; scheme (#%timed body)
; Calls the body, and prints the time.
(lambda (body)
  (letrec ((start (#%microseconds)) (value (body)) (ms (quotient (- (#%microseconds) start) 1000)))
    (printf "cpu time: ~a real time: ~a gc time: 0~n" ms ms)
    value))

; scheme (hash-ref table key [otherwise])
; The key's value. If it has none: otherwise, which is called if it is a procedure.
(lambda (table key otherwise)
  (cond ((hash-has-key? table key) (#%hash-get table key))
        ((procedure? otherwise) (otherwise))
        (else otherwise)))

; scheme (#%hash-ref* table key)
; With or without the last argument.
(lambda (table key . more) (if (null? more) (#%hash-get table key) (#%hash-ref table key (car more))))

; scheme (hash-ref! table key otherwise)
; Like hash-ref, and gives the key that value if it had none.
(lambda (table key otherwise) (letrec ((v (hash-ref table key otherwise))) (hash-set! table key v) v))

; scheme (hash-update! table key f [otherwise])
; Gives the key what f makes of its value, which is found as by hash-ref.
(lambda (table key f . more) (hash-set! table key (f (apply hash-ref table key more))))

; scheme (hash-update table key f [otherwise])
; The same for an immutable table, giving a new one.
(lambda (table key f . more) (hash-set table key (f (apply hash-ref table key more))))

; scheme (hash-map table f)
; The list of what f gives for each key and its value.
(lambda (table f) (map (lambda (entry) (f (car entry) (cdr entry))) (hash->list table)))

; scheme (hash-for-each table f)
; Calls f with each key and its value.
(lambda (table f) (for-each (lambda (entry) (f (car entry) (cdr entry))) (hash->list table)))

; scheme (#%hash-add entry table)
; The table with a key and its value.
(lambda (entry table) (apply hash-set table (#%values->list entry 2)))

; scheme (build-vector n f)
; The vector of (f 0) to (f n-1).
(lambda (n f) (list->vector (build-list n f)))

; scheme (build-string n f)
; The string of (f 0) to (f n-1).
(lambda (n f) (list->string (build-list n f)))

; scheme (vector-map f vector vector …)
; The vector of what f gives for the items.
(lambda (f . vectors) (list->vector (apply map f (map vector->list vectors))))

; scheme (vector-for-each f vector vector …)
; Calls f with the items.
(lambda (f . vectors) (apply for-each f (map vector->list vectors)))

; scheme (memf test list)
; The list from the first item that passes the test, or #f.
(lambda (test l) (cond ((null? l) #f) ((test (car l)) l) (else (memf test (cdr l)))))

; scheme (findf test list)
; The first item that passes the test, or #f.
(lambda (test l) (cond ((memf test l) => car) (else #f)))

; scheme (assf test pairs)
; The first pair whose car passes the test, or #f.
(lambda (test l) (findf (lambda (pair) (test (car pair))) l))

; scheme (member? v list)
; Whether an item is equal? to v.
(lambda (v l) (pair? (member v l)))

; scheme (remf test list)
; The list without the first item that passes the test.
(lambda (test l) (cond ((null? l) l) ((test (car l)) (cdr l)) (else (cons (car l) (remf test (cdr l))))))

; scheme (remq v list)
; The list without its first item that is eq? to v.
(lambda (v l) (remf (lambda (item) (eq? item v)) l))

; scheme (remv v list)
; The same as remq.
remq

; scheme (remove* items list)
; The list without all that is equal? to one of the items.
(lambda (items l) (filter-not (lambda (item) (member item items)) l))

; scheme (remq* items list)
; The same with eq?.
(lambda (items l) (filter-not (lambda (item) (memq item items)) l))

; scheme (filter-not drop? list)
; The items for which drop? is #f.
(lambda (drop? l) (filter (lambda (item) (not (drop? item))) l))

; scheme (filter-map f list list …)
; What map gives, but for #f.
(lambda (f . lists) (filter identity (apply map f lists)))

; scheme (append-map f list list …)
; The lists that map gives, in one.
(lambda (f . lists) (apply append (apply map f lists)))

; scheme (append* lists)
; The lists, in one.
(lambda all (apply append (apply list* all)))

; scheme (count test list list …)
; How many items pass the test.
(lambda (test . lists) (length (apply filter-map test lists)))

; scheme (partition test list)
; Two values: the items that pass the test, and the others.
(lambda (test l)
  (let loop ((l l) (in '()) (out '()))
    (cond ((null? l) (values (reverse in) (reverse out)))
          ((test (car l)) (loop (cdr l) (cons (car l) in) out))
          (else (loop (cdr l) in (cons (car l) out))))))

; scheme (index-where list test)
; The position of the first item that passes the test, or #f.
(lambda (l test) (cond ((memf test l) => (lambda (rest) (- (length l) (length rest)))) (else #f)))

; scheme (index-of list v)
; The position of the first item that is equal? to v, or #f.
(lambda (l v) (index-where l (lambda (item) (equal? item v))))

; scheme (list-index test list)
; The same as index-where, with the test first.
(lambda (test l) (index-where l test))

; scheme (list-set list n v)
; The list with v at position n.
(lambda (l n v) (append (take l n) (cons v (drop l (+ n 1)))))

; scheme (take-right list n)
; The last n items.
(lambda (l n) (drop l (- (length l) n)))

; scheme (drop-right list n)
; The list without its last n items.
(lambda (l n) (take l (- (length l) n)))

; scheme (split-at list n)
; Two values: what take gives, and what drop does.
(lambda (l n) (values (take l n) (drop l n)))

; scheme (takef list test)
; The items at the start that pass the test.
(lambda (l test) (if (and (pair? l) (test (car l))) (cons (car l) (takef (cdr l) test)) '()))

; scheme (dropf list test)
; The items after those.
(lambda (l test) (if (and (pair? l) (test (car l))) (dropf (cdr l) test) l))

; scheme (add-between list v)
; The items with v between each two.
(lambda (l v) (if (null? l) l (cdr (append-map (lambda (item) (list v item)) l))))

; scheme (argmin f list)
; The first item for which f is least.
(lambda (f l) (#%best < (map (lambda (item) (cons (f item) item)) l)))

; scheme (argmax f list)
; The first item for which f is greatest.
(lambda (f l) (#%best > (map (lambda (item) (cons (f item) item)) l)))

; scheme (#%best better? pairs)
; The cdr of the first pair with the best car.
(lambda (better? pairs) (cdr (foldl (lambda (a b) (if (better? (car a) (car b)) a b)) (first pairs) pairs)))

; scheme (shuffle list)
; The items in a random order.
(lambda (l) (map cdr (sort (map (lambda (item) (cons (random) item)) l) (lambda (a b) (< (car a) (car b))))))

; scheme (mlist v …)
; The list of the values, in mutable pairs.
(lambda items (foldr mcons '() items))

; scheme (const v)
; The procedure that gives v, whatever its arguments.
(lambda (v) (lambda ignored v))

; scheme (negate f)
; The procedure that is true where f is not.
(lambda (f) (lambda arguments (not (apply f arguments))))

; scheme (curry f v …)
; f with its first arguments given. It waits until it has enough.
(lambda (f . given)
  (lambda more
    (if (procedure-arity-includes? f (+ (length given) (length more)))
        (apply f (append given more))
        (if (#%wants-more? f (append given more)) (apply curry f (append given more)) (apply f (append given more))))))

; scheme (#%wants-more? f arguments)
; Whether f takes a few more.
(lambda (f arguments) (ormap (lambda (n) (procedure-arity-includes? f (+ n (length arguments)))) (range 1 20)))

; scheme (curryr f v …)
; f with its last arguments given.
(lambda (f . given) (lambda more (apply f (append more given))))

; scheme (xor a b)
; The one of the two that is true, or #f.
(lambda (a b) (if a (and (not b) a) b))

; scheme (boolean=? a b)
; Whether the two are both #t, or both #f.
(lambda (a b) (eq? a b))

; scheme (exact-round x)
; The nearest integer, exact.
(lambda (x) (inexact->exact (round x)))

; scheme (exact-floor x)
; The integer below, exact.
(lambda (x) (inexact->exact (floor x)))

; scheme (sgn x)
; -1, 0 or 1.
(lambda (x) (if (zero? x) x (/ x (abs x))))

; scheme (integer-sqrt n)
; The square root, rounded down.
(lambda (n) (let loop ((x n)) (if (<= (* x x) n) x (loop (quotient (+ x (quotient n x)) 2)))))

; scheme (rationalize x delta)
; The simplest fraction within delta of x.
(lambda (x delta)
  (let simplest ((low (- x (abs delta))) (high (+ x (abs delta))))
    (cond ((<= low 0 high) (* 0 x))
          ((< high 0) (- (simplest (- high) (- low))))
          ((<= (ceiling low) high) (ceiling low))
          (else (+ (floor low) (/ (simplest (/ (- high (floor low))) (/ (- low (floor low))))))))))

; scheme (println v)
; print, then newline.
(lambda (v) (print v) (newline))

; scheme (writeln v)
; write, then newline.
(lambda (v) (write v) (newline))

; scheme (pretty-print v)
; The same as println.
println

; scheme (make-base-namespace)
; What eval takes after the datum. It changes nothing.
(lambda () (void))

; scheme (interaction-environment)
; The same as make-base-namespace.
make-base-namespace

; scheme (scheme-report-environment version)
; The same as make-base-namespace.
(lambda (version) (void))

; scheme (check-not-equal? actual other [message])
; Fails with CheckFailed if the two are equal?.
(lambda (actual other . message)
  (when (equal? actual other) (#%check-failed "check-not-equal? got {} twice.{}" actual (#%note message))))

; scheme (check-eqv? actual expected [message])
; The same as check-eq?.
check-eq?

; scheme (check-not-false actual [message])
; Fails with CheckFailed if the value is #f.
(lambda (actual . message) (unless actual (#%check-failed "check-not-false got #f.{}" (#%note message))))

; scheme (check-pred test actual [message])
; Fails with CheckFailed unless the value passes the test.
(lambda (test actual . message)
  (unless (test actual) (#%check-failed "check-pred got {}, which does not pass the test.{}" actual (#%note message))))

; scheme (check test a b [message])
; Fails with CheckFailed unless the two pass the test.
(lambda (test a b . message)
  (unless (test a b) (#%check-failed "check got {} and {}, which do not pass the test.{}" a b (#%note message))))

; scheme (check-= actual expected delta [message])
; Fails with CheckFailed if the numbers differ by more than delta.
(lambda (actual expected delta . message)
  (unless (<= (abs (- actual expected)) delta)
    (#%check-failed "check-= expected {} within {}, but got {}.{}" expected delta actual (#%note message))))

; scheme (check-exn test thunk [message])
; Fails with CheckFailed unless the thunk raises a value that passes the test.
(lambda (test body . message)
  (letrec ((raised (#%outcome (lambda () (body) '()) list)))
    (cond ((null? raised) (#%check-failed "An error was expected, but there was none.{}" (#%note message)))
          ((not (test (car raised)))
           (#%check-failed "Another error was expected than this: {}{}" (#%describe (car raised)) (#%note message))))))

; scheme (check-not-exn thunk [message])
; Fails with CheckFailed if the thunk raises anything.
(lambda (body . message) (#%test-case "check-not-exn" body))

; scheme (test-equal? name actual expected)
; A test-case of one check-equal?.
(lambda (name actual expected) (check-equal? actual expected name))

; scheme (test-true name actual)
; A test-case of one check-true.
(lambda (name actual) (check-true actual name))

; scheme (test-false name actual)
; A test-case of one check-false.
(lambda (name actual) (check-false actual name))

; scheme (test-exn name test thunk)
; A test-case of one check-exn.
(lambda (name test body) (check-exn test body name))

; scheme (#%note message)
; The end of a check's message.
(lambda (message) (#%text (if (null? message) "" (~a " " (car message)))))

; scheme (#%describe raised)
; What a message says of it.
(lambda (raised) (if (exn? raised) (#%text (exn-message raised)) raised))

; scheme (#%test-case name body)
; Calls the body, and takes an error for a failed check.
(lambda (name body)
  (#%outcome (lambda () (body) (void))
             (lambda (raised) (#%check-failed "{} ended in an error: {}" (#%text name) (#%describe raised)))))

; scheme (#%run-item name body)
; Runs and counts one test, or a suite inside another.
(lambda (name body)
  (letrec ((failed (#%count "failed checks" 0))
           (value (#%outcome body (lambda (raised) (#%test-case name (lambda () (raise raised)))))))
    (if (and (pair? value) (eq? (car value) 'test-suite))
        ((cadr value))
        (#%count (if (= failed (#%count "failed checks" 0)) "passed tests" "failed tests") 1))
    (void)))

; scheme (run-tests suite [verbosity])
; Runs a test-suite, prints the counts, and gives the number of failures.
(lambda (suite . verbosity)
  (letrec ((passed (#%count "passed tests" 0)) (failed (#%count "failed tests" 0)))
    ((cadr suite))
    (set! passed (- (#%count "passed tests" 0) passed))
    (set! failed (- (#%count "failed tests" 0) failed))
    (printf "~a success(es) ~a failure(s) 0 error(s) ~a test(s) run~n" passed failed (+ passed failed))
    failed))

; scheme (#%checked variant field test v)
; The value of a field, if it passes its test.
(lambda (variant field test v) (if (test v) v (error variant "bad value for ~a field: ~v" field v)))

; scheme (#%of-type name v)
; Fails unless v is of the datatype.
(lambda (name v) (unless (eq? (#%datatype-of v) name) (error 'cases "not a ~a: ~v" name v)))

; scheme (listof test)
; The test for a list whose items all pass this one.
(lambda (test) (lambda (v) (and (list? v) (andmap test v) #t)))

; sicp (inc n)
; n + 1.
(lambda (n) (+ n 1))

; sicp (dec n)
; n - 1.
(lambda (n) (- n 1))

; sicp (1+ n)
; n + 1.
(lambda (n) (+ n 1))

; sicp (-1+ n)
; n - 1.
(lambda (n) (- n 1))

; sicp (runtime)
; A clock, in microseconds.
(lambda () (#%microseconds))

; sicp user-initial-environment
; What eval takes after the datum. It changes nothing.
'()

; sicp system-global-environment
; The same as user-initial-environment.
'()

; plai (print-only-errors [on?])
; Whether a test that passes is silent.
(lambda on (#%count "quiet tests" (- (if (equal? on '(#f)) 0 1) (#%count "quiet tests" 0))) (void))

; plai (any/c v)
; #t.
(lambda (v) #t)

; scheme (#%test written line body expected)
; The test of plai.
(lambda (written line body expected)
  (#%test-case (~s written)
               (lambda ()
                 (letrec ((actual (body)))
                   (if (#%near? actual expected (if (and (number? expected) (inexact? expected)) 0.01 0))
                       (#%good written line expected actual)
                       (#%check-failed "test expected {}, but got {}." expected actual))))))

; scheme (#%test/exn written line body words)
; The test/exn of plai.
(lambda (written line body words)
  (check-exn (lambda (raised)
               (and (exn? raised)
                    (not (exn:fail:contract? raised))
                    (string-contains? (exn-message raised) words)
                    (#%good written line words (exn-message raised))))
             body))

; scheme (#%good written line expected actual)
; Says that a test has passed.
(lambda (written line expected actual)
  (when (= 0 (#%count "quiet tests" 0))
    (printf "good ~s at line ~a~n  expected: ~v~n  given: ~v~n~n" written line expected actual)))

; eopl (list-of test)
; The test for a list whose items all pass this one.
listof

; eopl (always? v)
; #t.
(lambda (v) #t)

; eopl (maybe test)
; The test for #f, or what passes this one.
(lambda (test) (lambda (v) (or (not v) (test v))))

; eopl (eopl:error who format v …)
; The same as error.
error

; eopl (eopl:printf format v …)
; The same as printf.
printf

; eopl (eopl:pretty-print v)
; The same as writeln.
writeln

; htdp (make-posn x y)
; A position.
#%posn

; htdp posn
; The structure of positions, for a pattern.
#%posn

; htdp (posn? v)
; Whether v is a position.
(lambda (v) (#%fits? v #%posn 'posn 2))

; htdp (posn-x posn)
; Its first part.
(lambda (p) ((#%accessor #%posn 0) p))

; htdp (posn-y posn)
; Its second part.
(lambda (p) ((#%accessor #%posn 1) p))

; htdp (explode s)
; The list of its characters, each as a string.
(lambda (s) (map string (string->list s)))

; htdp (implode strings)
; The strings, joined.
(lambda (strings) (apply string-append strings))

; htdp (string-ith s n)
; The character at position n, as a string.
(lambda (s n) (string (string-ref s n)))

; htdp (... v …)
; Stands for what is yet to be written, and fails.
(lambda parts (error "...: expected a finished expression, but found a template"))

; scheme (#%expect name body expected test)
; A check of How to Design Programs.
(lambda (name body expected test)
  (#%test-case name
               (lambda ()
                 (letrec ((actual (body)))
                   (unless (test actual expected)
                     (#%check-failed "{} expected {}, but got {}." (#%text name) expected actual))))))

; scheme (#%near? a b delta)
; Whether the two are equal?, but for numbers that differ by at most delta.
(lambda (a b delta)
  (cond ((and (number? a) (number? b)) (<= (abs (- a b)) delta))
        ((and (pair? a) (pair? b)) (and (#%near? (car a) (car b) delta) (#%near? (cdr a) (cdr b) delta)))
        ((and (#%parts a) (#%parts b)) (#%near? (#%parts a) (#%parts b) delta))
        (else (equal? a b))))
