title: With ε moves
difficulty: medium
prompt: |
  Run the subset construction on this NFA. A subset also holds whatever its states reach by
  $\varepsilon$ moves.
  Name each state by its subset, such as `{p,q}`. Only the reachable subsets are needed, and you may
  leave out the empty one.
alphabet: ab
task: subset
given:
  table: |2
          a  b  ε
    ->p   p  -  q
      q   -  r  -
     *r   q  r  -
solution:
  table: |2
             a      b
    ->{p,q}  {p,q}  {r}
     *{r}    {q}    {r}
      {q}    -      {r}
  explanation: |
    The NFA can slip from `p` to `q` without reading anything, so every subset with `p` also holds `q`. That
    goes for the start, which is `{p,q}`, and after each symbol: `a` leads from `{p,q}` to `p`, and so to
    `{p,q}` again.

    The $\varepsilon$ move goes only one way, so `a` leads from `{r}` to `{q}` alone. From there `a` leads to
    the empty subset, which you may leave out. Only `{r}` holds an accepting state.
