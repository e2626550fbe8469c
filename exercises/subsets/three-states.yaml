title: Guessing the end
difficulty: medium
prompt: |
  Run the subset construction on this NFA, which guesses where the second-last symbol is.
  Name each state by its subset, such as `{p,q}`. Only the reachable subsets are needed, and you may
  leave out the empty one.
alphabet: ab
task: subset
given:
  table: |2
          a    b
    ->p   p,q  p
      q   r    r
     *r   -    -
solution:
  table: |2
               a        b
    ->{p}      {p,q}    {p}
      {p,q}    {p,q,r}  {p,r}
     *{p,q,r}  {p,q,r}  {p,r}
     *{p,r}    {p,q}    {p}
  explanation: |
    Start with `{p}`. For each subset and symbol, join the moves of all its states, and give every new subset
    a row. From `{p,q}` on `a`, for example, `p` gives `p` and `q`, and `q` gives `r`, so the result is
    `{p,q,r}`.

    `r` has no moves and adds nothing, but each subset that holds it accepts. Only four of the eight subsets
    are reached, because `p` is in every one.
