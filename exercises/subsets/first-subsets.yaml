title: First subsets
difficulty: easy
prompt: |
  Run the subset construction on this NFA.
  Name each state by its subset, such as `{p,q}`. Only the reachable subsets are needed, and you may
  leave out the empty one.
alphabet: ab
task: subset
given:
  table: |2
          a    b
    ->p   p,q  p
     *q   -    q
solution:
  table: |2
             a      b
    ->{p}    {p,q}  {p}
     *{p,q}  {p,q}  {p,q}
  explanation: |
    A subset lists all the states that the NFA could be in. Start with `{p}`: an `a` leads to `p` or `q`,
    which is the new subset `{p,q}`, and a `b` leads only to `p`.

    For the row of `{p,q}`, join the moves of both states. On `a`, `p` gives both and `q` adds nothing, and on
    `b`, each stays where it is. No new subset turns up, and `{p,q}` accepts because it holds `q`.
