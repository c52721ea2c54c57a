(define (local-car p)                                       ; expect: procedure
  (let ((car set-car!)) (car p 0)))
(define (local-set-car p)                                   ; expect: pure
  (let ((set-car! cons)) (set-car! p 0)))
(define (local-if if) (if 1))                               ; expect: procedure
(define standard-abs abs)
(define (abs x) (display x) (standard-abs x))               ; expect: procedure
(define (distance x) (abs x))                               ; expect: procedure
(define (force thunk) (thunk))                              ; expect: pure
(define (template cons) `(,cons . ,cons))                   ; expect: pure
(local-car (cons 1 2)) (local-set-car (cons 1 2)) (local-if display) (distance -1)
(force list) (template display)
