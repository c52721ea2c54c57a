(define-record-type point (make-point x y) point? (x point-x set-point-x!) (y point-y))
(define (move! p) (set-point-x! p (+ (point-x p) 1)))       ; expect: procedure
(define (moved p)                                           ; expect: pure
  (let ((own (make-point 0 (point-y p)))) (move! own) own))
(define (left p) (point-x p))                               ; expect: observer
(define (top p) (point-y p))                                ; expect: pure
(define p (make-point 1 2))
(left p) (top p) (move! p) (left p) (top p) (moved p)
