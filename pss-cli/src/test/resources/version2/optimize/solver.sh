echo call >> calls.txt
[ "$2" -lt 11 ] || { echo "too many bars" >&2; exit 3; }
awk -v x="$1" -v n="$2" -v k="$3" -v s="${#4}" 'BEGIN {
  printf "cost = %.17g\nstress = %.17g\n", x * x + (n - 5)^2 + (log(k) / log(10) + 6)^2 + s - 4, x }'
