#!/usr/bin/env python3
"""Compares every statistic of `outcomes` and `agreement` with R's, on simulated cohorts of several sizes.

Needs Debian's r-base-core, r-cran-survival and r-cran-proc. Prints the largest relative difference of each kind.
"""
import json
import subprocess
import sys
import tempfile
from pathlib import Path

BUILD = Path(__file__).resolve().parents[2] / "build"
R = r"""
suppressMessages({library(survival); library(pROC)})
d <- read.csv(commandArgs(TRUE)[1]); d$x <- d$sevr_new_pct
say <- function(name, values) cat(name, format(unname(values), digits = 15), "\n")
curve <- roc(d$died, d$x, direction = ">", quiet = TRUE)
say("roc", c(ci.auc(curve), unlist(coords(curve, "best", ret = c("threshold", "sensitivity", "specificity"))[1, ])))
split <- survdiff(Surv(days, died) ~ I(x < 100), d)
say("logrank", c(split$chisq, pchisq(split$chisq, 1, lower.tail = FALSE)))
for (below in c(TRUE, FALSE)) {
    s <- summary(survfit(Surv(days, died) ~ 1, d[(d$x < 100) == below, ], conf.type = "log-log"), times = max(d$days) * (1:8) / 10)
    say("survival", rbind(s$n.risk, s$surv, s$lower, s$upper))
}
for (marker in c("x", "log(x)", "I(x >= 100)")) for (rest in c("", "+ age_years + sex + smoking")) {
    fit <- coxph(as.formula(paste("Surv(days, died) ~", marker, rest)), d, ties = "efron", eps = 1e-11)
    say("cox", t(cbind(summary(fit)$conf.int[, c(1, 3, 4), drop = FALSE], summary(fit)$coefficients[, 5])))
    say("schoenfeld", cox.zph(fit, terms = FALSE)$table[, "p"])
}
fit <- lm(x ~ age_years + sex + smoking, d)
say("linear", c(coef(fit)[1], summary(fit)$r.squared,
                t(cbind(coef(fit), confint(fit), summary(fit)$coefficients[, 4])[-1, ]), diag(solve(cor(model.matrix(fit)[, -1])))))
p <- read.csv(commandArgs(TRUE)[2]); n <- nrow(p)
ms <- anova(lm(v ~ who + how, data.frame(v = c(p$a, p$b), who = factor(rep(1:n, 2)), how = factor(rep(1:2, each = n)))))[, "Mean Sq"]
say("agreement", c((ms[1] - ms[3]) / (ms[1] + ms[3] + 2 * (ms[2] - ms[3]) / n), coef(lm(a ~ b, p)),
                   suppressWarnings(wilcox.test(p$a, p$b, paired = TRUE, digits.rank = 9)$p.value)))
"""


def run(*words):
    return subprocess.run([str(word) for word in words], check=True, capture_output=True, text=True).stdout


def ours(cohort, pairs):
    cli = [BUILD / "bin/subendo-cli"]
    found = json.loads(run(*cli, "outcomes", cohort, "--time", "days", "--event", "died", "--marker", "sevr_new_pct",
                           "--adjust", "age_years,sex,smoking", "--cut", 100, "--format", "json"))

    def cells(rows, keys):
        return [row[key] for row in rows for key in keys.split()]

    results = [{key: entry["value"] for key, entry in found["results"].items()}]
    yield cells(results, "roc_area_low roc_area roc_area_high roc_cut roc_sensitivity roc_specificity")
    yield cells(results, "logrank_chi2 logrank_p")
    for group in ["below", "rest"]:
        yield cells(found["survival"][group][:8], "at_risk share low high")
    for model in found["cox"]:
        yield cells(model["terms"], "hazard_ratio low high p")
        yield cells(model["terms"] + [model], "schoenfeld_p")
    linear = found["linear"]
    yield (cells([linear], "intercept r_squared") + cells(linear["terms"], "slope low high p")
           + cells(linear["terms"], "variance_inflation"))
    agreement = json.loads(run(*cli, "agreement", pairs, "--first", "a", "--second", "b", "--format", "json"))
    yield cells([agreement], "icc intercept slope wilcoxon_p")


def main():
    worst = {}
    with tempfile.TemporaryDirectory() as folder:
        cohort, pairs, script = (Path(folder) / name for name in ["cohort.csv", "pairs.csv", "check.R"])
        script.write_text(R)
        for people, pair_count, digits in [(120, 18, 6), (600, 30, 0), (5000, 400, 1)]:
            run(BUILD / "tests/simulate", "outcomes", cohort, people)
            values = [float(row.split(",")[2]) for row in cohort.read_text().splitlines()[1:]]
            pairs.write_text("a,b\n" + "".join(f"{round(a, digits)},{round(a + (b - 104) / 7.3, digits)}\n"
                                               for a, b in zip(values[:pair_count], values[::-1])))
            for line, own in zip(run("Rscript", script, cohort, pairs).splitlines(), ours(cohort, pairs), strict=True):
                name, *theirs = line.split()
                gaps = [abs(a - float(b)) / max(abs(float(b)), 1e-12) for a, b in zip(own, theirs, strict=True)]
                worst[name] = max(worst.get(name, 0), *gaps)
    for name, gap in worst.items():
        print(f"{name:11} {gap:.1e}")
    sys.exit(max(worst.values()) > 1e-5)


if __name__ == "__main__":
    main()
