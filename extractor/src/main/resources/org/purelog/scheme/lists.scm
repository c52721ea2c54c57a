;;; Pairs and lists, with the commonest procedures of SRFI 1 and R6RS.

(define-inline (cons a d) ($cons a d))
(define-inline (pair? x) (%is? x "Object"))
(define-inline (null? x) ($same x '()))
(define-inline (car p) ($check (pair? p) "car: expected a pair") (%load p "car"))
(define-inline (cdr p) ($check (pair? p) "cdr: expected a pair") (%load p "cdr"))
(define-inline (set-car! p x) ($check (pair? p) "set-car!: expected a pair") (%store! p "car" x))
(define-inline (set-cdr! p x) ($check (pair? p) "set-cdr!: expected a pair") (%store! p "cdr" x))

(define-inline (caar p) (car (car p)))
(define-inline (cadr p) (car (cdr p)))
(define-inline (cdar p) (cdr (car p)))
(define-inline (cddr p) (cdr (cdr p)))
(define-inline (caaar p) (car (caar p)))
(define-inline (caadr p) (car (cadr p)))
(define-inline (cadar p) (car (cdar p)))
(define-inline (caddr p) (car (cddr p)))
(define-inline (cdaar p) (cdr (caar p)))
(define-inline (cdadr p) (cdr (cadr p)))
(define-inline (cddar p) (cdr (cdar p)))
(define-inline (cdddr p) (cdr (cddr p)))
(define-inline (caaaar p) (car (caaar p)))
(define-inline (caaadr p) (car (caadr p)))
(define-inline (caadar p) (car (cadar p)))
(define-inline (caaddr p) (car (caddr p)))
(define-inline (cadaar p) (car (cdaar p)))
(define-inline (cadadr p) (car (cdadr p)))
(define-inline (caddar p) (car (cddar p)))
(define-inline (cadddr p) (car (cdddr p)))
(define-inline (cdaaar p) (cdr (caaar p)))
(define-inline (cdaadr p) (cdr (caadr p)))
(define-inline (cdadar p) (cdr (cadar p)))
(define-inline (cdaddr p) (cdr (caddr p)))
(define-inline (cddaar p) (cdr (cdaar p)))
(define-inline (cddadr p) (cdr (cdadr p)))
(define-inline (cdddar p) (cdr (cddar p)))
(define-inline (cddddr p) (cdr (cdddr p)))
(define-inline (first list) (car list))
(define-inline (second list) (cadr list))
(define-inline (third list) (caddr list))

;;; Looking at lists

;; The slow pointer meets the fast one in a circular list.
(define (list? x)
  (let next ((slow x) (fast x))
    (cond ((not (pair? fast)) (null? fast))
          ((not (pair? (cdr fast))) (null? (cdr fast)))
          (else (and (not (eq? (cdr slow) (cddr fast))) (next (cdr slow) (cddr fast)))))))

(define (length list)
  (do ((list list (cdr list)) (n 0 (+ n 1))) ((null? list) n)))

(define (list-tail list k)
  (do ((list list (cdr list)) (k k (- k 1))) ((= k 0) list)))

(define (list-ref list k) (car (list-tail list k)))
(define (list-set! list k x) (set-car! (list-tail list k) x))
(define (last list) (car (last-pair list)))

(define (last-pair list)
  (do ((list list (cdr list))) ((not (pair? (cdr list))) list)))

(define (memq x list) (%member x list eq?))
(define (memv x list) (%member x list eqv?))
(define (member x list &optional same?) (%member x list (%default same? equal?)))
(define (assq key list) (%assoc key list eq?))
(define (assv key list) (%assoc key list eqv?))
(define (assoc key list &optional same?) (%assoc key list (%default same? equal?)))

(define-inline (%member x list same?)
  (let next ((list list))
    (cond ((null? list) #f) ((same? x (car list)) list) (else (next (cdr list))))))

(define-inline (%assoc key list same?)
  (let next ((list list))
    (cond ((null? list) #f) ((same? key (caar list)) (car list)) (else (next (cdr list))))))

;;; Making lists. Each is built backwards and then turned, so that nothing is written.

(define (list . items) items)

(define-inline (%reverse-onto list tail)
  (do ((list list (cdr list)) (tail tail (cons (car list) tail))) ((null? list) tail)))

(define (reverse list) (%reverse-onto list '()))
(define-inline (%prepend list tail) (%reverse-onto (%reverse-onto list '()) tail))

(define (append &optional first second . more)
  (cond (($missing? first) '())
        (($missing? second) first)
        ((null? more) (%prepend first second))
        (else (let ((backwards (reverse (cons first (cons second more)))))
                (do ((lists (cdr backwards) (cdr lists))
                     (tail (car backwards) (%prepend (car lists) tail)))
                    ((null? lists) tail))))))

(define (append! . lists) (fold-right %join! '() lists))

(define (%join! list tail)
  (cond ((null? list) tail) ((null? tail) list) (else (set-cdr! (last-pair list) tail) list)))

(define (list-copy list)
  (do ((list list (cdr list)) (copied '() (cons (car list) copied)))
      ((not (pair? list)) (%reverse-onto copied list))))

(define (make-list k &optional fill)
  (do ((k k (- k 1)) (list '() (cons (%default fill (%unspecified)) list))) ((<= k 0) list)))

(define (iota count &optional start step)
  (do ((i (- count 1) (- i 1))
       (list '() (cons (+ (%default start 0) (* i (%default step 1))) list)))
      ((< i 0) list)))

;;; Procedures that call back, from left to right

(define-inline (%map procedure list)
  (do ((list list (cdr list)) (results '() (cons (procedure (car list)) results)))
      ((null? list) (%reverse-onto results '()))))

;; The lists of the first items of some lists, of their second items, and so on.
(define (%rows lists)
  (do ((lists lists (%map cdr lists)) (rows '() (cons (%map car lists) rows)))
      ((memq '() lists) (reverse rows))))

(define (map procedure list . more)
  (if (null? more)
      (%map procedure list)
      (do ((rows (%rows (cons list more)) (cdr rows))
           (results '() (cons (%apply procedure (car rows)) results)))
          ((null? rows) (%reverse-onto results '())))))

(define (for-each procedure list . more)
  (if (null? more)
      (do ((list list (cdr list))) ((null? list)) (procedure (car list)))
      (do ((rows (%rows (cons list more)) (cdr rows))) ((null? rows)) (%apply procedure (car rows)))))

(define (filter keep? list)
  (do ((list list (cdr list)) (kept '() (if (keep? (car list)) (cons (car list) kept) kept)))
      ((null? list) (%reverse-onto kept '()))))

(define (fold combine result list . more)
  (if (null? more)
      (do ((list list (cdr list)) (result result (combine (car list) result))) ((null? list) result))
      (%fold-rows combine result (%rows (cons list more)))))

(define (fold-right combine result list . more)
  (if (null? more)
      (fold combine result (reverse list))
      (%fold-rows combine result (reverse (%rows (cons list more))))))

(define (%fold-rows combine result rows)
  (do ((rows rows (cdr rows)) (result result (%apply combine (append (car rows) (list result)))))
      ((null? rows) result)))

(define (fold-left combine result list . more)
  (if (null? more)
      (do ((list list (cdr list)) (result result (combine result (car list)))) ((null? list) result))
      (do ((rows (%rows (cons list more)) (cdr rows))
           (result result (%apply combine (cons result (car rows)))))
          ((null? rows) result))))

(define (reduce combine empty list)
  (if (null? list) empty (fold combine (car list) (cdr list))))
