# Completion of qteig for bash and zsh. It is the output of: qteig completion
if [ -n "${ZSH_VERSION-}" ]; then
  command -v compdef >/dev/null || { autoload -U compinit && compinit -i; }
  autoload -U +X bashcompinit && bashcompinit
fi

_qteig() {
  local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]}
  local command= choices= k
  COMPREPLY=()
  for ((k = 1; k < COMP_CWORD; k++)); do
    case ${COMP_WORDS[k]} in
      all|asymptotic|single|winding|basins|distances|strategies|completion) command=${COMP_WORDS[k]}; break ;;
    esac
  done
  case $previous in
    --format) choices="table json csv" ;;
    --rows) choices="eigenvalues bands arcs summary" ;;
    --show) choices="count radius abscissa" ;;
    --basis) choices="frobenius schur vandermonde" ;;
    --winding) choices="fft graeffe roots" ;;
    --newton) choices="deflated schroeder trace" ;;
    --initializer) choices="auto finite-section user-seed" ;;
    --reduction) choices="exact published" ;;
    --am|--ap|--symbol|--correction|--set|--sweep|--points|--start|--at|--sizes|--grid|--digits|--eigenvector|--weight|--output|--plot|--window|--section-size|--max-iterations|--step-tolerance|--residual-tolerance|--accuracy-target|--plugins|--option|--config|--threads|--time-limit) return ;;
    *)
      case $command,$word in
        ,-*) choices="--help --version" ;;
        ,*) choices="all asymptotic single winding basins distances strategies completion" ;;
        all,-*) choices="--am --ap --symbol --correction --batch --set --sweep --points --start --digits --eigenvector --transpose --no-transpose --weight --format --rows --output --plot --window --show --basis --winding --newton --initializer --section-size --reduction --max-iterations --step-tolerance --residual-tolerance --accuracy-target --plugins --option --config --threads --time-limit --verbose --help --version" ;;
        asymptotic,-*) choices="--am --ap --symbol --correction --batch --set --sweep --points --start --digits --eigenvector --transpose --no-transpose --format --rows --output --plot --window --show --basis --winding --newton --initializer --section-size --reduction --max-iterations --step-tolerance --residual-tolerance --accuracy-target --plugins --option --config --threads --time-limit --verbose --help --version" ;;
        single,-*) choices="--am --ap --symbol --correction --batch --set --sweep --points --start --digits --eigenvector --transpose --no-transpose --weight --format --output --plot --window --basis --winding --newton --initializer --section-size --reduction --max-iterations --step-tolerance --residual-tolerance --accuracy-target --plugins --option --config --threads --time-limit --verbose --help --version" ;;
        winding,-*) choices="--am --ap --symbol --correction --batch --set --sweep --points --at --transpose --no-transpose --weight --format --output --basis --winding --newton --initializer --section-size --reduction --max-iterations --step-tolerance --residual-tolerance --accuracy-target --plugins --option --config --threads --time-limit --verbose --help --version" ;;
        basins,-*) choices="--am --ap --symbol --correction --set --start --grid --digits --transpose --no-transpose --weight --format --output --plot --window --basis --winding --newton --initializer --section-size --reduction --max-iterations --step-tolerance --residual-tolerance --accuracy-target --plugins --option --config --threads --time-limit --verbose --help --version" ;;
        distances,-*) choices="--am --ap --symbol --correction --batch --set --sweep --points --start --sizes --digits --transpose --no-transpose --weight --format --output --plot --basis --winding --newton --initializer --section-size --reduction --max-iterations --step-tolerance --residual-tolerance --accuracy-target --plugins --option --config --threads --time-limit --verbose --help --version" ;;
        strategies,-*) choices="--format --output --basis --winding --newton --initializer --section-size --reduction --max-iterations --step-tolerance --residual-tolerance --accuracy-target --plugins --option --config --threads --time-limit --verbose --help --version" ;;
        completion,-*) choices="--help --version" ;;
      esac ;;
  esac
  [ -z "$choices" ] || COMPREPLY=($(compgen -W "$choices" -- "$word"))
}

complete -o default -F _qteig qteig
