title: A product with missing moves
difficulty: medium
prompt: |
  Run the product construction for the **union** of these two languages. Name each state by its pair, such
  as `(p,x)`. The first DFA lacks some moves: where it is stuck, write `dead` for its state. Only the
  reachable pairs are needed.
alphabet: ab
task: product
operation: union
given:
  - table: |2
            a  b
      ->p   q  -
        q   -  r
       *r   r  r
  - table: |2
            a  b
      ->x   x  y
       *y   y  x
solution:
  table: |2
                 a         b
    ->(p,x)      (q,x)     (dead,y)
      (q,x)      (dead,x)  (r,y)
     *(r,y)      (r,y)     (r,x)
     *(r,x)      (r,x)     (r,y)
     *(dead,y)   (dead,y)  (dead,x)
      (dead,x)   (dead,x)  (dead,y)
  explanation: |
    For a union, the product must go on when one DFA is stuck, because the other may still accept: `b` is in the
    language, though the first DFA cannot read it. So complete the first DFA with a dead state before you pair
    the states. A pair accepts if it has `r` or `y`.
