title: The product of two DFAs
difficulty: easy
prompt: |
  Build a DFA for the words that both of these DFAs accept.
alphabet: ab
task: convert
operation: intersection
given:
  - table: |2
             a  b
      ->*e   o  e
         o   e  o
  - table: |2
            a  b
      ->x   x  y
       *y   x  y
answer: dfa
solution:
  table: |2
             a      b
    ->(e,x)  (o,x)  (e,y)
      (o,x)  (e,x)  (o,y)
     *(e,y)  (o,x)  (e,y)
      (o,y)  (e,x)  (o,y)
  explanation: |
    Run both DFAs at once, with a state for each pair of their states. Start in `(e,x)`, and let each symbol
    move both: `a` takes `e` to `o` and leaves `x` alone, so it leads to `(o,x)`.

    A pair accepts if both of its states do, which is true only of `(e,y)`. The result accepts the words that
    have an even number of `a`s and end with `b`.
