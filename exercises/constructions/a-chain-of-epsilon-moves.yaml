title: A chain of ε moves
difficulty: easy
prompt: |
  Remove the $\varepsilon$ moves of this NFA, and keep its states and their names. Take the
  $\varepsilon$-closure before each symbol, after it, or on both sides, as your course does, and mark the
  initial and accepting states to match.
alphabet: ab
task: remove-epsilon
given:
  table: |2
          a  b  ε
    ->p   p  -  q
      q   -  r  r
     *r   q  -  -
solution:
  table: |2
           a      b
    ->*p   {p,q}  r
      *q   q      r
      *r   q      -
  explanation: |
    The closures are $\{p,q,r\}$, $\{q,r\}$ and $\{r\}$. With the closure taken before each symbol, a state takes
    over the arrows of every state in its closure. Each closure holds `r`, so every state accepts.
