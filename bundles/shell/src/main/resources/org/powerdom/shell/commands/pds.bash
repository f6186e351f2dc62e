# Tab completion of pds for bash, as "pds completion" prints it.

# Sets the labels of a command's arguments, and its flags, each with the label of its value.
_pds_syntax() {
  case $1 in
    # SYNTAXES
    *) return 1 ;;
  esac
}

# Offers what may stand for the label $1 and begins with $2.
_pds_offer() {
  local words word
  case $1 in
    '') words= ;;
    # CHOICES
    *)
      compopt -o filenames 2>/dev/null
      while IFS= read -r word; do COMPREPLY+=("$word"); done < <(compgen -f -- "$2")
      return
      ;;
  esac
  COMPREPLY=($(compgen -W "$words" -- "$2"))
}

_pds() {
  local IFS=$' \t\n' current=${COMP_WORDS[COMP_CWORD]} arguments flags word label= i
  COMPREPLY=()
  if ((COMP_CWORD == 1)); then
    _pds_offer COMMAND "$current"
    [[ $current != -* ]] || COMPREPLY=($(compgen -W '--help --version' -- "$current"))
    return 0
  fi
  _pds_syntax "${COMP_WORDS[1]}" || return 0

  # Bash makes three words of --flag=value. The last argument's label also serves for later ones.
  flags=" $flags "
  for ((i = 2; i < COMP_CWORD; i++)); do
    word=${COMP_WORDS[i]}
    if [[ $word == = ]]; then
      continue
    elif [[ $label ]]; then
      label=
    elif [[ $flags == *" $word="* ]]; then
      label=${flags#*" $word="}
      label=${label%% *}
    elif [[ $word != -?* ]]; then
      arguments=${arguments#* }
    fi
  done

  if [[ $label ]]; then
    _pds_offer "$label" "${current#=}"
  elif [[ $current == -* ]]; then
    for word in $flags; do
      [[ ${word%%=*} != "$current"* ]] || COMPREPLY+=("${word%%=*}")
    done
  else
    _pds_offer "${arguments%% *}" "$current"
  fi
  return 0
}

complete -F _pds pds
