"""The two forecast models, each in the folder that is named as `--model` names it."""
