(define (through-map l) (set-car! (map - l) 0))             ; expect: pure
(define (through-reverse l) (set-car! (reverse l) 0))       ; expect: pure
(define (through-append l) (set-car! (append '() l) 0))     ; expect: procedure
(define (through-member l) (set-car! (memv 2 l) 0))         ; expect: procedure
(define (through-assq l) (set-cdr! (assq 'a l) 0))          ; expect: procedure
(define (through-copy l) (set-cdr! (car (list-copy l)) 0))  ; expect: procedure
(define (through-apply p) (apply set-car! (list p 0)))      ; expect: procedure
(define (through-for-each l) (for-each set-cdr! l '(0)))    ; expect: procedure
(define (through-values p)                                  ; expect: procedure
  (let-values (((a b) (values 1 p))) (set-car! b a)))
(define (join! a b) (append! a b))                          ; expect: procedure
(through-map (list 1 2)) (through-reverse (list 1 2)) (through-append (list 1 2))
(through-member (list 1 2)) (through-assq (list (cons 'a 1))) (through-copy (list (cons 1 2)))
(through-apply (cons 1 2)) (through-for-each (list (cons 1 2))) (through-values (cons 1 2))
(join! (list 1) (list 2))
