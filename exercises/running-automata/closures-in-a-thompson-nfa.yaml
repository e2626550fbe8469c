title: Closures in Thompson's NFA
prompt: |
  Thompson's construction gives this NFA for $(a^*b)^*$. Give these $\varepsilon$-closures. That of a set is the union
  of its states' closures.
alphabet: ab
task: epsilon-closure
difficulty: medium
given:
  table: |2
          a  b  ε
    ->1   -  -  2,8
      2   -  -  3,5
      3   4  -  -
      4   -  -  3,5
      5   -  -  6
      6   -  7  -
      7   -  -  2,8
     *8   -  -  -
states: [1, 7, 2 4]
solution:
  text: |
    set1: {1,2,3,5,6,8}
    set2: {2,3,5,6,7,8}
    set3: {2,3,4,5,6}
  explanation: |
    From 2, the $\varepsilon$ moves enter the inner star at 3, or skip it to 5 and go on to 6. Both 1 and 7 lead to 2 and
    to 8, so their closures differ only in the state itself. From 4 the moves lead to 3 and 5, as from 2. Nothing in that
    set reaches 8, since a `b` must be read first.
