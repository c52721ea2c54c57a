;; The write comes after so many tail calls that the first of them have left the stack.
(define (start cell) (ping 200 cell))                       ; expect: procedure
(define (ping n cell)                                       ; expect: procedure
  (if (= n 0) (set-car! cell 0) (pong (- n 1) cell)))
(define (pong n cell) (ping n cell))                        ; expect: procedure
(define (start-fresh) (ping 200 (cons 1 2)))                ; expect: pure
;; Only the last round is younger than the pair.
(define (late n cell)                                       ; expect: procedure
  (cond ((= n 0) (finish 200 cell)) (else (late (- n 1) (cons 1 2)))))
(define (finish n cell)                                     ; expect: procedure
  (if (= n 0) (set-cdr! cell 0) (finish (- n 1) cell)))
(define (count-down n)                                      ; expect: pure
  (let loop ((n n)) (if (> n 0) (loop (- n 1)))))           ; expect: pure
(start (cons 1 2)) (start-fresh) (late 1 #f) (count-down 100)
