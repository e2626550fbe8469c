⟦"""Words that alternate, and begin and end with a."""
from automata.fa.nfa import NFA
⟧
moves = {
    'p': {'a': {'q'}},
    'q': {'b': frozenset([3])},  ⟦# on the way back⟧
    3: {'': {'p'}},
}
⟦answer ⟧= NFA(
    states={'p', 'q', 3},
    input_symbols={'a', 'b'},
    transitions=moves,
    initial_state='p',
    final_states={'q'},
)
