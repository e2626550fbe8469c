title: A product for “and”
difficulty: easy
prompt: |
  The first DFA counts the `a`s modulo 2, and the second looks for `bb`. Run the product construction for
  the **intersection** of their languages. Name each state by its pair, such as `(e,p)`.
alphabet: ab
task: product
operation: intersection
given:
  - table: |2
             a  b
      ->*e   o  e
         o   e  o
  - table: |2
            a  b
      ->p   p  q
        q   p  r
       *r   r  r
solution:
  table: |2
              a      b
    ->(e,p)   (o,p)  (e,q)
      (o,p)   (e,p)  (o,q)
      (e,q)   (o,p)  (e,r)
      (o,q)   (e,p)  (o,r)
     *(e,r)   (o,r)  (e,r)
      (o,r)   (e,r)  (o,r)
  explanation: |
    Start from `(e,p)`, move both states on each symbol, and give every new pair a row. All six pairs turn up.
    Only in `(e,r)` do both states accept.
