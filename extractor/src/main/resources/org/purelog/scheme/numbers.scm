;;; Numbers: exact integers of any size, fractions, and inexact reals.

(define-leaves "number|bigint"
  + - * / min max gcd lcm quotient remainder modulo floor-quotient floor ceiling round truncate
  numerator denominator exact expt sqrt exp log sin cos tan asin acos atan
  bitwise-and bitwise-ior bitwise-xor arithmetic-shift %fraction)
(define-leaves "number" inexact %key)
(define-leaves "boolean" = < > <= >= odd? finite? %integer? %fraction?)

;; Only a concrete run has fractions; the others have "any number" for one.
(define-inline (number? x)
  (or (exact-integer? x) (inexact? x) (and ($exact) (%fraction? x))))

(define-inline (exact-integer? x) ($same ($typeof x) "bigint"))
(define-inline (inexact? x) ($same ($typeof x) "number"))
(define-inline (exact? x) (not (inexact? x)))
(define-inline (complex? x) (number? x))
(define-inline (real? x) (number? x))
(define-inline (rational? x) (and (number? x) (finite? x)))
(define-inline (integer? x) (and (number? x) (%integer? x)))
(define-inline (nan? x) (not (= x x)))
(define-inline (infinite? x) (not (or (finite? x) (nan? x))))
(define-inline (zero? x) (= x 0))
(define-inline (positive? x) (> x 0))
(define-inline (negative? x) (< x 0))
(define-inline (even? x) (not (odd? x)))

(define-inline (abs x) (if (< x 0) (- x) (+ x)))
(define-inline (square x) (* x x))
(define-inline (1+ x) (+ x 1))
(define-inline (1- x) (- x 1))
(define-inline (exact->inexact x) (inexact x))
(define-inline (inexact->exact x) (exact x))
(define-inline (truncate-quotient a b) (quotient a b))
(define-inline (truncate-remainder a b) (remainder a b))
(define-inline (floor-remainder a b) (modulo a b))
(define (floor/ a b) (values (floor-quotient a b) (modulo a b)))
(define (truncate/ a b) (values (quotient a b) (remainder a b)))
