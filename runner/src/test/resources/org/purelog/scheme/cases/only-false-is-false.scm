(define (on-zero x) (if x (display 1)))                     ; expect: procedure
(define (on-nothing x) (when x (display 1)))                ; expect: procedure
(define (on-empty-symbol x) (and x (display 1)))            ; expect: procedure
(define (on-unspecified x) (cond (x (display 1))))          ; expect: procedure
(define (on-false x) (if x (display 1)))                    ; expect: pure
(define (on-negation x) (if (not x) (display 1)))           ; expect: pure
(on-zero 0) (on-nothing '()) (on-empty-symbol '||) (on-unspecified (if #f #f))
(on-false #f) (on-negation 0)
