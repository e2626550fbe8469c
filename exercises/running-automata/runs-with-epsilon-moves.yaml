title: Runs with ε moves
prompt: |
  For each word, give the set of states that this NFA can be in after reading all of it. It may take $\varepsilon$ moves
  at any time.
alphabet: "01"
task: reached
difficulty: medium
given:
  table: |2
           0   1   ε
    ->q0   q0  -   q1
      q1   q2  q3  -
      q2   -   q4  -
      q3   q3  -   q2
     *q4   q1  -   q5
      q5   -   q0  -
words: ["", "01", "011", "11000"]
solution:
  text: |
    set1: {q0,q1}
    set2: {q2,q3,q4,q5}
    set3: {q0,q1,q4,q5}
    set4: ∅
  explanation: |
    Take the $\varepsilon$-closure before the first symbol and after each one. So even the empty word reaches
    $q_1$.

    - $\varepsilon$ reaches $\{q_0,q_1\}$.
    - `0` reaches $\{q_0,q_1,q_2\}$.
    - `01` reaches $\{q_2,q_3,q_4,q_5\}$.
    - `011` reaches $\{q_0,q_1,q_4,q_5\}$.

    On `11000` the sets are $\{q_2,q_3\}$, $\{q_4,q_5\}$, $\{q_1\}$ and $\{q_2\}$. Then $q_2$ has no arrow for
    the last `0`, so no run reads the whole word, and the set is empty.
