(define (on-fraction) (if (number? (/ 1 3)) (display 1)))   ; expect: procedure
(define (on-literal) (if (eqv? 1/2 (/ 2 4)) (display 1)))   ; expect: procedure
(define (on-large)                                          ; expect: procedure
  (unless (= 9007199254740993 9007199254740992) (display 1)))
(define (on-exactness) (unless (eqv? 1 1.0) (display 1)))   ; expect: procedure
(define (on-equality) (unless (= 1 1.0) (display 1)))       ; expect: pure
(define (roll) (random 6))                                  ; expect: observer
(on-fraction) (on-literal) (on-large) (on-exactness) (on-equality) (roll)
