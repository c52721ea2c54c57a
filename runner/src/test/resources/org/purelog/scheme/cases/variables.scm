(define total 0)
(define (add! n) (set! total (+ total n)))                  ; expect: procedure
(define (current) total)                                    ; expect: observer
(define (sum list)                                          ; expect: pure
  (define result 0)
  (for-each (lambda (n) (set! result (+ result n))) list)   ; expect: procedure
  result)
(define (make-counter)                                      ; expect: pure
  (let ((count 0))
    (lambda () (set! count (+ count 1)) count)))            ; expect: procedure
(define (halve n) (set! n (quotient n 2)) n)                ; expect: pure
(define limit 1)
(define (bound) limit)                                      ; expect: observer
(current) (add! (sum '(1 2 3))) (current)
((make-counter))
(halve 8)
(bound) (define limit 2) (bound)
