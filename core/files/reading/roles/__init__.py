"""The fourth stage: what each column holds. Start with ``rule.py``."""
