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
