title: Left quotient
difficulty: medium
prompt: |
  Let $L$ be the words over $\{a,b\}$ that contain `abb`. Build a DFA for
  $(ab)^{-1}L = \{u \mid ab \cdot u \in L\}$: take the words of $L$ that begin with `ab`, and remove
  that first `ab`.
alphabet: ab
target:
  language: leftQuotient(words("ab"), contains("abb"))
answer: dfa
accepts: [b, baa, aabb]
rejects: ["", a, abab]
solution:
  table: |2
             a      b
    ->sawAB  sawA   found
      sawA   sawA   sawAB
     *found  found  found
  explanation: |
    Take the DFA for $L$, whose states remember how much of `abb` they have just seen. The word $abu$ is
    accepted exactly when $u$ is accepted from the state that `ab` leads to. So keep the arrows and the
    accepting state, and move the start to `sawAB`.

    The old start can then no longer be reached, so it is left out.
