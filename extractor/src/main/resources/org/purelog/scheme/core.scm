;;; Objects, equivalence, control and output. SchemeLibrary.java describes the dialect.

(define-inline (%unspecified) (if #f #f))
(define-inline (%default value otherwise) (if ($missing? value) otherwise value))
(define-inline (%fail message) ($throw ($error "Error" message)))

;;; Objects. An abstract load passes over whatever lacks the key, so it needs no test before it.

(define-inline (%create kind) ($create kind '()))
(define-inline (%is? object kind) ($same ($kind object) kind))
(define-inline (%load object key) ($own-field object key "value"))
(define-inline (%store! object key value) ($put object key value))

(define-inline (%field record kind key)
  ($check (%is? record kind) "expected a record of the accessor's type")
  (%load record key))

(define-inline (%set-field! record value kind key)
  ($check (%is? record kind) "expected a record of the modifier's type")
  (%store! record key value))

;;; Equivalence

(define-inline (not x) ($not x))
(define-inline (eq? a b) ($same a b))
(define-inline (eqv? a b) ($same a b))
(define-inline (boolean? x) ($same ($typeof x) "boolean"))
(define-inline (symbol? x) ($same ($typeof x) "string"))
(define-inline (procedure? x) ($same ($typeof x) "function"))
(define (boolean=? a b . more) (%all-same? a (cons b more)))
(define (symbol=? a b . more) (%all-same? a (cons b more)))

(define (%all-same? first others)
  (let next ((others others))
    (or (null? others) (and (eq? first (car others)) (next (cdr others))))))

(define (equal? a b)
  (let next ((a a) (b b))
    (cond ((eqv? a b) #t)
          ((pair? a) (and (pair? b) (equal? (car a) (car b)) (next (cdr a) (cdr b))))
          ((string? a) (and (string? b) (eq? (%text a) (%text b))))
          ((vector? a)
           (and (vector? b)
                (= (vector-length a) (vector-length b))
                (let each ((i 0))
                  (or (= i (vector-length a))
                      (and (equal? (vector-ref a i) (vector-ref b i)) (each (+ i 1)))))))
          (else #f))))

;;; Control

;; The arguments that a rest parameter gets.
(define-inline (%array->list array)
  (let next ((i (exact (%load array "length"))) (list '()))
    (if (eq? i 0)
        list
        (let ((last (- i 1))) (next last (cons (%load array (%key last)) list))))))

(define (apply procedure first . more)
  (%apply procedure (if (null? more) first (%spread (cons first more)))))

(define (%spread arguments)
  (let ((backwards (reverse arguments))) (%reverse-onto (cdr backwards) (car backwards))))

;; Short lists are passed one by one, so that each value keeps its position.
(define-inline (%apply procedure list)
  (cond ((null? list) (procedure))
        ((null? (cdr list)) (procedure (car list)))
        ((null? (cddr list)) (procedure (car list) (cadr list)))
        (else (let ((array (%create "List")))
                (let next ((i 0) (rest list))
                  (unless (null? rest)
                    (%store! array (%key i) (car rest))
                    (next (+ i 1) (cdr rest))))
                ($apply procedure #f array)))))

(define (values . all)
  (if (and (pair? all) (null? (cdr all)))
      (car all)
      (let ((several (%create "Values"))) ($init-slot several "list" all) several)))

(define-inline (%values->list result)
  (if (%is? result "Values") ($slot result "list") (list result)))

(define (call-with-values producer consumer) (%apply consumer (%values->list (producer))))

(define (error message . irritants)
  (%fail (cond ((string? message) (%text message)) ((symbol? message) message) (else "an error"))))

(define (raise object) (%fail "an object was raised"))
(define (assert holds) (unless holds (%fail "an assertion has failed")))

;;; The world outside. What is printed is dropped.

(define-inline (%output label) ($output label) (%unspecified))
(define (display object &optional port) (%output "display"))
(define (write object &optional port) (%output "write"))
(define (newline &optional port) (%output "newline"))
(define (write-char char &optional port) (%output "write-char"))
(define (write-string string &optional port start end) (%output "write-string"))
(define (flush-output-port &optional port) (%output "flush-output-port"))
(define (current-output-port) 'standard-output)
(define (current-error-port) 'standard-error)
(define (exit &optional status) (%output "exit") (%fail "exit was called"))

(define (random limit)
  ($environment "random")
  (let ((scaled (* limit ($compute "Math.random" "number"))))
    (if (exact? limit) (exact (floor scaled)) scaled)))

(define (current-second) ($environment "current-second") (/ ($compute "Date.now" "number") 1000))
(define (current-jiffy) ($environment "current-jiffy") (exact ($compute "Date.now" "number")))
(define (jiffies-per-second) 1000)
