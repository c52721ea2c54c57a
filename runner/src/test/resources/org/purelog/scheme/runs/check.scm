;; Each other file here follows this one, and runs to its end if all its checks hold.
(import (scheme base) (scheme char) (scheme cxr) (scheme inexact)
        (only (srfi 1) append! filter fold fold-right iota last reduce))

(define checks 0)
(define (check expected actual)
  (set! checks (+ checks 1))
  (unless (equal? expected actual)
    (error (string-append "check " (number->string checks) " has failed"))))
