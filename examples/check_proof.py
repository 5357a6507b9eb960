"""Checks the JSON of `invloc solve --proof` for minisum or p-median, with nothing but Python's own library.

    python3 check_proof.py RESULT.json CLIENTS.csv [SITES.csv]

The files are plain CSV in a plane, under an Lp norm. Prices and bounds must be columns, not options.
"""
import csv
import json
import math
import sys
from typing import Any

Record = dict[str, Any]
ACCURACY, ROUNDING = 1e-6, 1e-12
UNKNOWN_RULES = "relative", "fixedSites", "excludedSites", "maxClosures", "maxDistance", "capacity", "vary"


def require(holds: object, fault: str) -> None:
    if not holds:
        sys.exit(f"Not confirmed: {fault}.")


def read(path: str) -> list[Record]:
    with open(path, encoding="utf-8-sig", newline="") as file:
        return [{"id": str(number), **row} for number, row in enumerate(csv.DictReader(file), 1)]


def column(name: str, default: float) -> list[float]:
    return [float(client.get(name) or default) for client in clients]


def length(x: float, y: float) -> float:
    longer = max(abs(x), abs(y))
    return longer and longer * (abs(x / longer) ** p + abs(y / longer) ** p) ** (1 / p)


def slope(x: float, y: float, vx: float, vy: float) -> float:
    """How fast the length of (x, y) grows in the direction v."""
    size = length(x, y)
    if size == 0:
        return length(vx, vy)
    parts = [(abs(a) / size, v if a > 0 else -v if a < 0 else abs(v)) for a, v in ((x, vx), (y, vy))]
    if p == math.inf:
        return max(growth for share, growth in parts if share > 1 - ROUNDING)
    return sum(share ** (p - 1) * growth for share, growth in parts)


def terms(site: list[Any]) -> tuple[list[float], float]:
    """What a unit of each client's weight adds to the score of a point or a set, and the opening costs."""
    chosen = [sites[name] for name in set(site)] if is_set else [{"x": site[0], "y": site[1]}]
    nearest = [min(length(float(s["x"]) - x, float(s["y"]) - y) for s in chosen) for x, y in places]
    return [result.get("rate", 1) * d for d in nearest], sum(float(s.get(rent, rent)) for s in chosen if rent != "none")


def make(row: Record) -> tuple[list[float], float]:
    """The coefficients and the right-hand side of a row that all weights which do what was asked must satisfy."""
    if row["kind"] == "total":
        require(group in clients[0] if "group" in row else result["keepTotal"] or group, "that total is not kept")
        members = [float("group" not in row or client[group] == row["group"]) for client in clients]
        return members, math.fsum(m * w for m, w in zip(members, today))
    require(row["multiplier"] > 0, "the multiplier of an inequality is not positive")
    if row["kind"] == "tangent":
        require(not is_set and result["within"] == 0, "a tangent needs a point that is to be optimal")
        return [slope(target[0] - x, target[1] - y, *row["direction"]) for x, y in places], 0
    require(len(set(row["site"])) == len(target) or not has_count, "a rival has another number of sites")
    (own, own_rent), (other, other_rent), factor = terms(target), terms(row["site"]), 1 + result["within"]
    return [factor * b - a for a, b in zip(own, other)], own_rent - factor * other_rent


def least(price: float, earning: float, room: float) -> float:
    """The least of price * t^power - earning * t, for t from 0 to room."""
    if earning <= (price if power == 1 else 0):
        return 0
    t = room if power == 1 or price == 0 else min(room, earning / (2 * price))
    return t * (price * t ** (power - 1) - earning) if t < math.inf else -math.inf


require(len(sys.argv) in (3, 4), "give RESULT.json CLIENTS.csv [SITES.csv]")
with open(sys.argv[1], encoding="utf-8") as stored:
    result = json.load(stored)
clients, sites = read(sys.argv[2]), {site["id"]: site for site in read(sys.argv[-1])}
objective, norm = result["providers"]["objective"], result["providers"]["norm"]
require(result.get("proof") is not None and "weights" in result, "the result has no proof, or no weights")
require(objective in ("minisum", "p-median") and norm[0] == "l", f"this checker knows no {objective} under {norm}")
require(result.keys().isdisjoint(UNKNOWN_RULES), f"this checker knows none of {', '.join(UNKNOWN_RULES)}")
require({"x", "y", "weight"} <= clients[0].keys(), "the clients need the columns x, y and weight")
is_set, p, power = objective == "p-median", float(norm[1:]), {"linear": 1, "quadratic": 2}[result["costKind"]]
target, weights = result["targetSites" if is_set else "target"], result["weights"]
group, rent = result.get("keepTotalBy"), result.get("openingCost", "none")
has_count = is_set and (rent == "none" or "givenCount" in result)
places, today = list(zip(column("x", 0), column("y", 0))), column("weight", 1)
up, down, rise = column("cost_increase", 1), column("cost_decrease", 1), column("max_increase", math.inf)
fall = [min(most, w) for most, w in zip(column("max_decrease", math.inf), today)]

require(len(weights) == len(today), "the weights are for other clients")
changes = [new - w for new, w in zip(weights, today)]
require(all(-f - ROUNDING * w <= c <= r + ROUNDING * (w + r) for c, w, r, f in zip(changes, today, rise, fall)),
        "a weight breaks its bounds")
for label in {client[group] for client in clients} if group else [None] if result["keepTotal"] else []:
    members, total = make({"kind": "total", "group": label} if group else {"kind": "total"})
    require(math.isclose(math.fsum(m * w for m, w in zip(members, weights)), total, rel_tol=ACCURACY), "a total moved")
cost = math.fsum((u if c > 0 else d) * abs(c) ** power for c, u, d in zip(changes, up, down))
require(math.isclose(cost, result["cost"], rel_tol=ACCURACY), f"the weights cost {cost}, not {result['cost']}")

# Any multipliers prove some bound. Slightly smaller ones lose little, and keep a weight that has no limit from
# earning more than its price by mere rounding.
rows = [(row["multiplier"] * (1 - ACCURACY / 10), *make(row)) for row in result["proof"]]
bound = math.fsum(multiplier * side for multiplier, _, side in rows)
for i, w in enumerate(today):
    shares = [multiplier * coefficients[i] for multiplier, coefficients, _ in rows]
    earning = sum(shares) if abs(sum(shares)) > ROUNDING * sum(map(abs, shares)) else 0
    bound += min(least(up[i], earning, rise[i]), least(down[i], -earning, fall[i])) - earning * w
require(bound >= result["lowerBound"] * (1 - ACCURACY), f"the rows prove {bound}, not {result['lowerBound']}")
require(bound >= cost * (1 - ACCURACY) or result["status"] != "optimal", f"the rows prove {bound}, not {cost}")

print(f"Confirmed: the weights keep their bounds and cost {cost:.6g}, and none that will do cost less than {bound:.6g}.")
print("Left to a forward solver: that under these weights no site beats the target by more than the share allowed.")
