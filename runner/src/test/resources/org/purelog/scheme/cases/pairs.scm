(define (wipe! pair) (set-car! pair 0))                     ; expect: procedure
(define (wiped)                                             ; expect: pure
  (let ((own (cons 1 2))) (wipe! own) own))
(define (wipe-inner! pair)                                  ; expect: procedure
  (let ((own (list pair))) (set-cdr! (car own) 0)))
(define (head pair) (car pair))                             ; expect: observer
(define (tail pair) (cdr pair))                             ; expect: pure
(define (never) (wipe! shared))                             ; expect: unreached
(define shared (cons 1 2))
(head shared) (tail shared)
(wipe! shared)
(head shared) (tail shared)
(wiped)
(wipe-inner! (cons 3 4))
