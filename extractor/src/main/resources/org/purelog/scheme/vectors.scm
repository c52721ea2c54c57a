;;; Vectors: arrays with a property for each index, whose length is in a slot.

(define-inline (vector? x) (%is? x "Array"))

(define-inline (vector-length vector)
  ($check (vector? vector) "expected a vector")
  ($slot vector "size"))

(define-inline (vector-ref vector i)
  ($check (< i (vector-length vector)) "vector-ref: the index is out of range")
  (%load vector (%key i)))

(define-inline (vector-set! vector i x)
  ($check (< i (vector-length vector)) "vector-set!: the index is out of range")
  (%store! vector (%key i) x))

;; A vector that its maker must fill.
(define-inline (%blank-vector size)
  ($check (%key size) "")
  (let ((vector (%create "Array"))) ($init-slot vector "size" size) vector))

(define (make-vector size &optional fill)
  (let ((vector (%blank-vector size)))
    (do ((i 0 (+ i 1))) ((>= i size) vector)
      (%store! vector (%key i) (%default fill (%unspecified))))))

(define (list->vector list)
  (let ((vector (%blank-vector (length list))))
    (do ((i 0 (+ i 1)) (list list (cdr list))) ((null? list) vector)
      (%store! vector (%key i) (car list)))))

(define (vector . items) (list->vector items))

(define (vector->list vector &optional start end)
  (do ((i (- (%default end (vector-length vector)) 1) (- i 1))
       (list '() (cons (vector-ref vector i) list)))
      ((< i (%default start 0)) list)))

(define (vector-fill! vector fill &optional start end)
  (do ((i (%default start 0) (+ i 1))) ((>= i (%default end (vector-length vector))))
    (vector-set! vector i fill)))

(define (vector-copy vector &optional start end) (list->vector (vector->list vector start end)))

;; The items are taken out first, since the two vectors may be one.
(define (vector-copy! to at from &optional start end)
  (do ((i at (+ i 1)) (items (vector->list from start end) (cdr items))) ((null? items))
    (vector-set! to i (car items))))

(define (vector-append . vectors)
  (list->vector (fold-right append '() (%map vector->list vectors))))

(define (vector-map procedure vector . more)
  (list->vector (%map-sequences procedure vector->list vector more)))

;; The callback may write an item that comes later, so each is read only when it is due.
(define (vector-for-each procedure vector . more)
  (%each-index procedure vector-length vector-ref vector more))

(define-inline (%map-sequences procedure ->list first more)
  (if (null? more)
      (%map procedure (->list first))
      (apply map procedure (%map ->list (cons first more)))))

(define-inline (%each-index procedure size ref first more)
  (let ((end (fold min (size first) (%map size more))))
    (do ((i 0 (+ i 1))) ((>= i end))
      (if (null? more)
          (procedure (ref first i))
          (do ((rest (reverse more) (cdr rest)) (items '() (cons (ref (car rest) i) items)))
              ((null? rest) (%apply procedure (cons (ref first i) items))))))))
