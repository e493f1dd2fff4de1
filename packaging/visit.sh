# For the tests of installed programs. These need a display, xdotool and openbox, and $work.

last_release=029a37b

# Prints the folder of the last release's sources.
check_out_last_release() {
    [ -d "$1" ] || git clone --quiet --no-checkout . "$1"
    git -C "$1" checkout --quiet $last_release
    echo "$1"
}

# Writes $work/visit/exam.json: the demo, as if it were a patient's.
write_visit() {
    mkdir -p "$work/visit" "$work/reports"
    cp resources/demo/{carotid,femoral,brachial}.csv "$work/visit"
    sed '/"simulated"/d; s/DEMO-1/V-1/; s/Simulated exam/Visit, Test/' resources/demo/carotid.json >"$work/visit/exam.json"
}

# Starts the window as given, confirms its three sites and signs, all by keyboard. It ends once the test in $1 holds.
sign_in_window() {
    local finished=$1 window title
    shift
    "$@" &
    window=$!
    for _ in {1..120}; do
        sleep 1
        eval "$finished" && break
        title=$(xdotool getactivewindow getwindowname 2>/dev/null) || continue
        case $title in
        "New patient"* | "Sign off"*) xdotool key Return ;;
        Subendo*) [ -n "$(ls "$work/reports")" ] || xdotool key --delay 500 ctrl+Return ctrl+Return ctrl+Return ctrl+g ;;
        esac
    done
    eval "$finished" || { echo "The visit stopped at “$title”." && kill $window && return 1; }
    xdotool key ctrl+q
    wait $window
    pdftotext "$work"/reports/V-1*.pdf - | grep "Signed off by"
}

# Every exam that the first history has is in the second, with its results.
require_same_history() {
    python3 - "$1" "$2" <<'END'
import json, sys
old, new = (json.load(open(path))["exams"] for path in sys.argv[1:])
values = lambda exams: [(e["exam_id"], e["date"], {k: r["value"] for k, r in e["results"].items()}) for e in exams]
assert old and values(old) == values(new), "the history has changed"
END
}
