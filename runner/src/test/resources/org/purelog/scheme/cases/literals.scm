(define (spoil-literal) (set-car! '(1 2) 0))                ; expect: procedure
(define (spoil-list) (set-car! (list 1 2) 0))               ; expect: pure
(define (spoil-template x) (set-car! `(,x 2) 0))            ; expect: pure
(define (spoil-constant-tail x) (set-car! (cdr `(,x 2)) 0)) ; expect: procedure
(define (spoil-spliced l) (set-car! (cdr `(0 ,@l)) 0))      ; expect: procedure
(define (spoil-rest . items) (set-car! items 0))            ; expect: pure
(spoil-literal) (spoil-list) (spoil-template 1) (spoil-constant-tail 1)
(spoil-spliced (list 1)) (spoil-rest 1 2)
