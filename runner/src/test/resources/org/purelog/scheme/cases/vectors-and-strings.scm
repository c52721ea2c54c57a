(define (squares n)                                         ; expect: pure
  (do ((v (make-vector n 0)) (i 0 (+ i 1))) ((= i n) v)
    (vector-set! v i (* i i))))
(define (clear! v) (vector-fill! v 0))                      ; expect: procedure
(define (size v) (vector-length v))                         ; expect: pure
(define (items v) (vector->list v))                         ; expect: observer
(define (capitalise! s) (string-set! s 0 #\A))              ; expect: procedure
(define (capitalised s)                                     ; expect: pure
  (let ((copy (string-copy s))) (capitalise! copy) copy))
(define (initial s) (string-ref s 0))                       ; expect: observer
(define (width s) (string-length s))                        ; expect: pure
(define v (squares 3))
(size v) (items v) (clear! v) (size v) (items v)
(define s (make-string 2 #\a))
(initial s) (width s) (capitalise! s) (initial s) (width s)
(capitalised "abc")
