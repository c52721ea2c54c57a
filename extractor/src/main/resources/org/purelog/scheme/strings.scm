;;; Characters and strings. A string is one resource, whose internal state is its text.

(define-leaves "boolean"
  %char? char=? char<? char>? char<=? char>=? %text-ordered?
  char-alphabetic? char-numeric? char-whitespace? char-upper-case? char-lower-case?)
(define-leaves "symbol" integer->char char-upcase char-downcase %text-ref)
(define-leaves "bigint" char->integer %text-length)
(define-leaves "bigint|boolean" digit-value)
(define-leaves "number|bigint|boolean" %text->number)
(define-leaves "string"
  %subtext %text-append %text-repeat %text-upcase %text-downcase %number->text)

(define-inline (char? x) (and ($same ($typeof x) "symbol") (%char? x)))
(define (char-ci=? . chars) (apply char=? (%map char-downcase chars)))
(define-inline (string? x) (%is? x "Text"))

;; An abstract run takes the text for any, since unknown code may have changed it.
(define-inline (%contents string)
  ($check (string? string) "expected a string")
  (if ($exact) ($slot string "text") ($any "string")))

(define-inline (%text string) ($read-state string) (%contents string))
(define-inline (%char->text char) (%text-repeat char 1))

;; The length never changes, so asking for it reads no state.
(define-inline (string-length string) (%text-length (%contents string)))

(define-inline (%part string start end)
  (%subtext (%text string) (%default start 0) (%default end (string-length string))))

(define (string-ref string i) (%text-ref (%text string) i))
(define (substring string start &optional end) ($string (%part string start end)))
(define (string-copy string &optional start end) ($string (%part string start end)))
(define (make-string size &optional fill) ($string (%text-repeat (%default fill #\space) size)))
(define (string . chars) (list->string chars))
(define (string-upcase string) ($string (%text-upcase (%text string))))
(define (string-downcase string) ($string (%text-downcase (%text string))))
(define (string-null? string) (= (string-length string) 0))

(define (string-append . strings)
  (do ((strings strings (cdr strings)) (text "" (%text-append text (%text (car strings)))))
      ((null? strings) ($string text))))

;;; Changing a string

(define-inline (%overwrite! string at text)
  (let* ((old (%contents string))
         (after (%subtext old (+ at (%text-length text)) (%text-length old))))
    ($write-state string)
    ($set-slot string "text" (%text-append (%text-append (%subtext old 0 at) text) after))
    (%unspecified)))

(define (string-set! string i char) (%overwrite! string i (%char->text char)))
(define (string-copy! to at from &optional start end) (%overwrite! to at (%part from start end)))

(define (string-fill! string char &optional start end)
  (let ((start (%default start 0)))
    (%overwrite! string start (%text-repeat char (- (%default end (string-length string)) start)))))

;;; Comparing

(define (%ordered? relation first others)
  (let next ((text (%text first)) (others others))
    (or (null? others)
        (let ((following (%text (car others))))
          (and (%text-ordered? relation text following) (next following (cdr others)))))))

(define (string=? first . others) (%ordered? "=" first others))
(define (string<? first . others) (%ordered? "<" first others))
(define (string>? first . others) (%ordered? ">" first others))
(define (string<=? first . others) (%ordered? "<=" first others))
(define (string>=? first . others) (%ordered? ">=" first others))

(define (string-ci=? first . others)
  (%ordered? "=" (string-downcase first) (%map string-downcase others)))

;;; Conversions

(define (string->symbol string) (%text string))
(define (symbol->string symbol) ($string (%text-append symbol "")))
(define (number->string number &optional radix) ($string (%number->text number (%default radix 10))))
(define (string->number string &optional radix) (%text->number (%text string) (%default radix 10)))
(define (string->vector string &optional start end) (list->vector (string->list string start end)))
(define (vector->string vector &optional start end) (list->string (vector->list vector start end)))

(define (list->string chars)
  (do ((chars chars (cdr chars)) (text "" (%text-append text (%char->text (car chars)))))
      ((null? chars) ($string text))))

(define (string->list string &optional start end)
  (let ((text (%part string start end)))
    (do ((i (- (%text-length text) 1) (- i 1)) (chars '() (cons (%text-ref text i) chars)))
        ((< i 0) chars))))

(define (string-map procedure string . more)
  (list->string (%map-sequences procedure string->list string more)))

(define (string-for-each procedure string . more)
  (%each-index procedure string-length string-ref string more))
