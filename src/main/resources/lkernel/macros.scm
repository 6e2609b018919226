; The built-in macros, set out as library.scm is. One with no rules is written in Java.
; Each for has a twin for*. No definition of the user's changes what a name here means.

; scheme (define-syntax name (syntax-rules (literal …) (pattern template) …))
; Defines a macro. A use of it becomes the template of the first pattern that fits, with no capture.

; scheme (let-syntax ((name rules) …) body …)
; Defines macros for the body alone.

; scheme (letrec-syntax ((name rules) …) body …)
; Like let-syntax, but the macros can use each other.

; scheme (define-syntax-rule (name pattern …) template)
; Defines a macro that has one rule.
(syntax-rules ()
  ((_ (name . pattern) template) (define-syntax name (syntax-rules () ((_ . pattern) template)))))

; scheme (struct name [parent] (field …) [#:transparent] [#:mutable])
; Defines a constructor, a predicate name?, an accessor name-field for each field, and set-name-field! for a mutable one.

; scheme (define-struct name (field …))
; Like struct, with the constructor make-name too.

; scheme (struct-copy name instance (field expression) …)
; A new instance of the structure, which differs from the given one in these fields.
(syntax-rules ()
  ((_ name instance (field value) ...) (#%copy name instance '(field ...) (list value ...))))

; scheme (define-values (name …) expression)
; Defines a name for each of the values.

; scheme (let-values (((name …) expression) …) body …)
; Like let, for expressions that give several values.
(syntax-rules ()
  ((_ (((name ...) e) ...) body1 body ...)
   (apply (lambda (name ... ...) body1 body ...) (append (#%values->list e (length '(name ...))) ...))))

; scheme (let*-values (((name …) expression) …) body …)
; Like let*, for expressions that give several values.
(syntax-rules ()
  ((_ () body ...) (let () body ...))
  ((_ (first more ...) body ...) (let-values (first) (let*-values (more ...) body ...))))

; scheme (match expression (pattern [#:when test] body …) …)
; Evaluates the body of the first pattern that fits the value, with its variables bound.

; scheme (match-define pattern expression)
; Defines the variables of the pattern.

; scheme (match* (expression …) ((pattern …) body …) …)
; Like match, for several values.
(syntax-rules ()
  ((_ (e ...) ((pattern ...) body ...) ...) (match (list e ...) ((list pattern ...) body ...) ...)))

; scheme (match-lambda (pattern body …) …)
; A procedure that matches its argument.
(syntax-rules () ((_ clause ...) (lambda (value) (match value clause ...))))

; scheme (match-lambda* (pattern body …) …)
; A procedure that matches the list of its arguments.
(syntax-rules () ((_ clause ...) (lambda all (match all clause ...))))

; scheme (match-let ((pattern expression) …) body …)
; Like let, with patterns for variables.
(syntax-rules () ((_ ((pattern e) ...) body ...) (match* (e ...) ((pattern ...) body ...))))

; scheme (match-let* ((pattern expression) …) body …)
; Like let*, with patterns for variables.
(syntax-rules ()
  ((_ () body ...) (let () body ...))
  ((_ ((pattern e) more ...) body ...) (match e (pattern (match-let* (more ...) body ...)))))

; scheme (define/match (name parameter …) ((pattern …) body …) …)
; Defines a procedure that matches its arguments.
(syntax-rules ()
  ((_ (name parameter ...) clause ...) (define (name parameter ...) (match* ((#%parameter parameter) ...) clause ...))))

; scheme (#%parameter parameter)
; The variable of a parameter, which may be optional.
(syntax-rules () ((_ (name default)) name) ((_ name) name))

; scheme (#%optional arguments ((name default) …) ([rest]) body …)
; Binds optional parameters.
(syntax-rules ()
  ((_ more () () body ...) (let () body ...))
  ((_ more () (rest) body ...) (let ((rest more)) body ...))
  ((_ more ((name default) other ...) rest body ...)
   (let ((name (if (null? more) default (car more))) (left (if (null? more) more (cdr more))))
     (#%optional left (other ...) rest body ...))))

; scheme (case-lambda (parameters body …) …)
; A procedure that takes the first clause with the right number of parameters.
(syntax-rules ()
  ((_ (parameters body1 body ...) ...)
   (lambda arguments (#%case-apply arguments (list (lambda parameters body1 body ...) ...)))))

; scheme (do ((name start [next]) …) (test result …) body …)
; Repeats the body, with the next value in each variable, until the test is true.
(syntax-rules ()
  ((_ ((name start next ...) ...) (test result ...) body ...)
   (letrec ((loop (lambda (name ...)
                    (if test (#%last (void) result ...) (#%last body ... (loop (#%either name next ...) ...))))))
     (loop start ...))))

; scheme (#%last expression …)
; A begin, with none around one expression.
(syntax-rules (void) ((_ e) e) ((_ (void) e ...) (#%last e ...)) ((_ e ...) (begin e ...)))

; scheme (#%either standard [given])
; The second, if there is one.
(syntax-rules () ((_ standard) standard) ((_ standard given) given))

; scheme (local (definition …) body …)
; Evaluates the body with the definitions.
(syntax-rules () ((_ (definition ...) body1 body ...) (let () definition ... (let () body1 body ...))))

; scheme (for/fold ((name start) …) ((x sequence) …) body …)
; Goes through the sequences side by side. The body gives the next values of the names, and the last ones are the result.

; scheme (for ((x sequence) …) body …)
; Evaluates the body for the items of the sequences, side by side. #:when, #:unless and #:break may stand among them.
(syntax-rules () ((_ (clause ...) body1 body ...) (for/fold (#:result (void)) (clause ...) body1 body ...)))

; scheme (for/list ((x sequence) …) body …)
; Like for, and gives the list of the body's values.
(syntax-rules ()
  ((_ (clause ...) body1 body ...)
   (for/fold ((items '()) #:each (cons items) #:result (reverse items)) (clause ...) body1 body ...)))

; scheme (for/vector ((x sequence) …) body …)
; Like for, and gives the vector of the body's values.
(syntax-rules () ((_ (clause ...) body1 body ...) (list->vector (for/list (clause ...) body1 body ...))))

; scheme (for/hash ((x sequence) …) body …)
; Like for, and gives the table of the keys and values that the body gives.
(syntax-rules ()
  ((_ (clause ...) body1 body ...) (for/fold ((table (hash)) #:each (#%hash-add table)) (clause ...) body1 body ...)))

; scheme (for/sum ((x sequence) …) body …)
; Like for, and gives the sum of the body's values.
(syntax-rules () ((_ (clause ...) body1 body ...) (for/fold ((sum 0) #:each (+ sum)) (clause ...) body1 body ...)))

; scheme (for/product ((x sequence) …) body …)
; Like for, and gives the product of the body's values.
(syntax-rules () ((_ (clause ...) body1 body ...) (for/fold ((product 1) #:each (* product)) (clause ...) body1 body ...)))

; scheme (for/and ((x sequence) …) body …)
; Like and, over the body's values.
(syntax-rules () ((_ (clause ...) body1 body ...) (for/fold ((last #t) #:until (not last)) (clause ...) body1 body ...)))

; scheme (for/or ((x sequence) …) body …)
; Like or, over the body's values.
(syntax-rules () ((_ (clause ...) body1 body ...) (for/fold ((last #f) #:until last) (clause ...) body1 body ...)))

; scheme (for/first ((x sequence) …) body …)
; The body's first value, or #f.
(syntax-rules () ((_ (clause ...) body1 body ...) (for/fold ((last #f) #:until #t) (clause ...) body1 body ...)))

; scheme (for/last ((x sequence) …) body …)
; The body's last value, or #f.
(syntax-rules () ((_ (clause ...) body1 body ...) (for/fold ((last #f)) (clause ...) body1 body ...)))

; scheme (delay expression)
; A promise. force evaluates the expression, the first time.
(syntax-rules () ((_ e1 e ...) (#%promise (lambda () e1 e ...))))

; scheme (cons-stream first rest)
; SICP's stream: the pair of a value and a promise.
(syntax-rules () ((_ first rest) (cons first (delay rest))))

; scheme (stream-cons first rest)
; Racket's stream, in which both parts wait until they are needed.
(syntax-rules () ((_ first rest) (#%stream (delay first) (delay rest))))

; scheme (stream expression …)
; The stream of the expressions.
(syntax-rules () ((_) '()) ((_ first rest ...) (stream-cons first (stream rest ...))))

; scheme (thunk body …)
; A procedure with no parameters.
(syntax-rules () ((_ body1 body ...) (lambda () body1 body ...)))

; scheme (begin0 first expression …)
; Like begin, but gives the first value.
(syntax-rules () ((_ first e ...) (letrec ((value first)) e ... value)))

; scheme (let/cc name body …)
; Evaluates the body with the name bound to the continuation.
(syntax-rules () ((_ name body1 body ...) (call/cc (lambda (name) body1 body ...))))

; scheme (let/ec name body …)
; The same as let/cc.
(syntax-rules () ((_ name body1 body ...) (let/cc name body1 body ...)))

; scheme (with-handlers ((predicate handler) …) body …)
; Evaluates the body. If that raises a value, the handler of the first predicate that is true of it gives the result.
(syntax-rules ()
  ((_ ((predicate handler) ...) body1 body ...)
   (#%with-handlers (lambda () body1 body ...) (cons predicate handler) ...)))

; scheme (time body …)
; Evaluates the body, and prints the milliseconds that it took.
(syntax-rules () ((_ body1 body ...) (#%timed (lambda () body1 body ...))))

; scheme (test-case name body …)
; Runs checks. An error among them counts as a failed check.
(syntax-rules () ((_ name body ...) (#%test-case name (lambda () body ... (void)))))

; scheme (test-begin body …)
; A test-case with no name.
(syntax-rules () ((_ body ...) (test-case "A test" body ...)))

; scheme (test-suite name test …)
; Tests that wait for run-tests.
(syntax-rules () ((_ name item ...) (list 'test-suite (lambda () (#%test-item name item) ... (void)))))

; scheme (define-test-suite name test …)
; Defines a name for a test-suite.
(syntax-rules () ((_ name item ...) (define name (test-suite 'name item ...))))

; scheme (#%test-item name item)
; One test of a suite, or a definition.
(syntax-rules (define)
  ((_ name (define . rest)) (define . rest))
  ((_ name item) (#%run-item name (lambda () item))))

; plai (define-type Name (variant (field predicate) …) …)
; Defines Name?, and for each variant a constructor that checks its fields, a predicate and accessors.

; plai (type-case Name expression (variant (field …) body …) … (else body …))
; Evaluates the body for the value's variant, with its fields bound.
(syntax-rules () ((_ type e clause ...) (let ((value e)) (#%of-type 'type value) (#%variants value clause ...))))

; plai (test actual expected)
; Checks that the two are equal?, and prints so.
(syntax-rules () ((_ actual expected) (#%test 'actual (#%line) (lambda () actual) expected)))

; plai (test/exn expression words)
; Checks that the expression raises an error whose message has the words.
(syntax-rules () ((_ e words) (#%test/exn 'e (#%line) (lambda () e) words)))

; scheme (#%line)
; The number of the line.

; eopl (define-datatype name predicate (variant (field predicate) …) …)
; Defines the predicate, and for each variant a constructor that checks its fields.
(syntax-rules ()
  ((_ type predicate variant ...)
   (begin (define (predicate v) (eq? (#%datatype-of v) 'type)) (#%define-variant type variant) ...)))

; eopl (cases name expression (variant (field …) body …) … (else body …))
; Evaluates the body for the value's variant, with its fields bound.
(syntax-rules () ((_ type e clause ...) (let ((value e)) (#%of-type 'type value) (#%variants value clause ...))))

; scheme (#%define-variant type (variant (field predicate) …))
; Defines a variant's constructor. Its parameters are its own, so a field may have the name of a predicate.
(syntax-rules ()
  ((_ type (variant field ...)) (#%define-variant type variant (field ...) ()))
  ((_ type variant ((field predicate) more ...) (done ...))
   (#%define-variant type variant (more ...) (done ... (value field predicate))))
  ((_ type variant () ((value field predicate) ...))
   (define (variant value ...)
     ((#%variant 'type 'variant '(field ...) '(transparent)) (#%checked 'variant 'field predicate value) ...))))

; scheme (#%variants value clause …)
; Chooses among the clauses of a type-case or a cases.
(syntax-rules (else)
  ((_ value (variant (field ...) body1 body ...) ... (else other ...))
   (cond ((#%fits? value #f 'variant (length '(field ...))) (#%fields value 0 (field ...) () body1 body ...)) ...
         (else other ...)))
  ((_ value (variant (field ...) body1 body ...) ...)
   (#%variants value (variant (field ...) body1 body ...) ... (else (error 'cases "no clause for ~v" value)))))

; scheme (#%fields value position (field …) (binding …) body …)
; Binds the fields of a variant.
(syntax-rules ()
  ((_ value position () (binding ...) body ...) (let* (binding ...) body ...))
  ((_ value position (field more ...) (binding ...) body ...)
   (#%fields value (add1 position) (more ...) (binding ... (field (#%field value position))) body ...)))

; htdp (check-expect actual expected)
; Checks that the two are equal?, at the end of the file.
(syntax-rules () ((_ actual expected) (#%expect 'check-expect (lambda () actual) expected equal?)))

; htdp (check-within actual expected delta)
; Checks that the numbers in the two differ by at most delta, at the end of the file.
(syntax-rules ()
  ((_ actual expected delta) (#%expect 'check-within (lambda () actual) expected (lambda (a b) (#%near? a b delta)))))

; htdp (check-satisfied actual predicate)
; Checks that the predicate is true of the value, at the end of the file.
(syntax-rules ()
  ((_ actual predicate) (#%expect 'check-satisfied (lambda () actual) (#%text 'predicate) (lambda (a b) (predicate a)))))

; htdp (check-member-of actual expected …)
; Checks that the value is one of the others, at the end of the file.
(syntax-rules () ((_ actual expected ...) (#%expect 'check-member-of (lambda () actual) (list expected ...) member)))

; htdp (check-range actual low high)
; Checks that the number is from low to high, at the end of the file.
(syntax-rules ()
  ((_ actual low high) (#%expect 'check-range (lambda () actual) (list low high) (lambda (a b) (<= low a high)))))

; htdp (check-error expression [message])
; Checks that the expression fails, at the end of the file.
(syntax-rules ()
  ((_ e) (check-exn exn:fail? (lambda () e)))
  ((_ e message) (check-exn (lambda (exn) (equal? (exn-message exn) message)) (lambda () e))))
