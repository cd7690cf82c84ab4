# The test in base R, by sums over all permutations. Copy it, and swap in your own code.
#
#     blockcheck verify -- Rscript with_r.R

library(jsonlite)

orders <- function(k) {
  if (k == 1) return(matrix(1))
  shorter <- orders(k - 1)
  do.call(rbind, lapply(seq_len(k), function(first) cbind(first, shorter + (shorter >= first))))
}

# For each block a matrix of k! rows and k - 1 columns: the last treatment has no tilt.
arrangements <- function(data) {
  kept <- orders(ncol(data))[, -ncol(data), drop = FALSE]
  lapply(seq_len(nrow(data)), function(i) matrix(data[i, kept], nrow(kept)))
}

cumulants <- function(blocks, t) {
  value <- gradient <- hessian <- 0
  for (points in blocks) {
    exponents <- drop(points %*% t)
    weights <- exp(exponents - max(exponents))
    value <- value + max(exponents) + log(mean(weights))
    weights <- weights / sum(weights)
    centre <- drop(weights %*% points)
    deviations <- points - rep(centre, each = nrow(points))
    gradient <- gradient + centre
    hessian <- hessian + crossprod(deviations, weights * deviations)
  }
  lapply(list(value = value, gradient = gradient, hessian = hessian), `/`, length(blocks))
}

# The maximum of t.x - kappa(t), and where it is: Newton's method, halving bad steps.
maximize <- function(data, x) {
  scale <- max(abs(data))
  blocks <- arrangements(data / scale)
  x <- x / scale
  t <- 0 * x
  here <- cumulants(blocks, t)
  for (iteration in 1:200) {
    parts <- eigen(here$hessian, symmetric = TRUE)
    curvatures <- pmax(parts$values, 1e-16 * parts$values[1])
    step <- drop(parts$vectors %*% (crossprod(parts$vectors, x - here$gradient) / curvatures))
    noise <- 1e-15 * (1 + sum(abs(t)))
    converged <- max(abs(x - here$gradient)) < noise
    repeat {
      there <- cumulants(blocks, t + step)
      if (sum(step * x) - there$value >= -here$value - 4 * noise) break
      step <- step / 2
    }
    t <- t + step
    here <- there
    if (converged) break
  }
  list(value = sum(t * x) - here$value, t = t / scale)
}

# Lambda for sorted rows and all k sorted totals. Their sums are exact, so faces need no tolerance.
transform <- function(rows, totals) {
  k <- ncol(rows)
  if (k == 1) return(0)
  slack <- cumsum(totals - colSums(rows))[-k]
  if (any(slack < 0)) return(Inf)
  if (all(slack > 0)) {
    return(maximize(rows - rowMeans(rows), (totals - mean(totals))[-k] / nrow(rows))$value)
  }
  low <- seq_len(which(slack == 0)[1]) # Theorem 3, with ties
  tied <- rows == rows[, length(low)]
  transform(rows[, low, drop = FALSE], totals[low]) +
    transform(rows[, -low, drop = FALSE], totals[-low]) +
    lchoose(k, length(low)) - mean(lchoose(rowSums(tied), rowSums(tied[, low, drop = FALSE])))
}

sort_rows <- function(m) matrix(m[order(row(m), m)], nrow(m), byrow = TRUE)

# G(u), along rays of t rather than of x: each needs just one root.
integral <- function(data, u) {
  d <- ncol(data) - 1
  blocks <- arrangements(data / max(abs(data)))
  at_zero <- cumulants(blocks, numeric(d))$hessian
  along <- function(s) {
    ray <- backsolve(chol(at_zero), s)
    excess <- function(r) with(cumulants(blocks, exp(r) * ray), exp(r) * sum(ray * gradient) - value)
    r <- uniroot(function(r) excess(r) - u^2 / 2, log(u) + 0:1, extendInt = "upX", tol = 1e-14)$root
    hessian <- cumulants(blocks, exp(r) * ray)$hessian
    (exp(r) / u)^(d - 2) * sqrt(det(hessian) / det(at_zero)) / sum(ray * (hessian %*% ray))
  }
  if (d == 1) return(along(1))
  # A third of the circle is a whole period; the rule adapts to the peaks of long-tailed data.
  circle <- Vectorize(function(angle) along(c(cos(angle), sin(angle))))
  integrate(circle, 0, 2 * pi / 3, rel.tol = 1e-8)$value / (2 * pi / 3)
}

tail_formula <- function(quantity, data, u) {
  b <- nrow(data)
  d <- ncol(data) - 1
  g <- integral(data, u)
  c_b <- b^(d / 2) / (2^(d / 2 - 1) * gamma(d / 2))
  upper <- function(u) pchisq(b * u^2, d, lower.tail = FALSE)
  switch(quantity,
    g = g,
    lugannani_rice = upper(u) + c_b / b * u^(d - 2) * exp(-b * u^2 / 2) * (g - 1),
    barndorff_nielsen = upper(u - log(g) / (b * u))
  )
}

gcd <- function(a, b) if (b == 0) a else gcd(b, a %% b)

pvalue <- function(data, statistic) {
  if (statistic == "friedman") data <- t(apply(data, 1, rank))
  places <- Find(function(n) all(abs(data - round(data, n)) <= 1e-14 * abs(data)), 0:15)
  data <- round(data * 10^places) # whole numbers, whose sums tie exactly
  data <- data - apply(data, 1, min)
  data <- data / max(1, Reduce(gcd, data))
  rows <- sort_rows(data)
  all <- orders(ncol(data))
  totals <- rows[1, , drop = FALSE]
  chances <- 1
  for (i in seq_len(nrow(rows))[-1]) {
    pairs <- expand.grid(total = seq_along(chances), order = seq_len(nrow(all)))
    sums <- sort_rows(totals[pairs$total, ] + matrix(rows[i, all[pairs$order, ]], nrow(pairs)))
    keys <- do.call(paste, as.data.frame(sums))
    chances <- rowsum(chances[pairs$total] / nrow(all), keys, reorder = FALSE)[, 1]
    totals <- sums[!duplicated(keys), , drop = FALSE]
  }
  score <- if (statistic == "lambda") function(t) transform(rows, t) else function(t) sum(t^2)
  observed <- score(sort(colSums(data)))
  sum(chances[apply(totals, 1, score) >= observed - 1e-11])
}

answer <- function(request) {
  data <- request$data + 0 # doubles, since R's integers overflow
  if (!is.null(request$u) && ncol(data) > 3) return(list(skip = "the sphere is done for k <= 3"))
  at_t <- function() cumulants(arrangements(data), request$t)
  value <- switch(request$quantity,
    kappa = at_t()$value,
    kappa_gradient = at_t()$gradient,
    kappa_hessian = at_t()$hessian,
    lambda = transform(sort_rows(data), nrow(data) * sort(c(request$x, -sum(request$x)))),
    saddlepoint = maximize(data, request$x)$t,
    g = ,
    lugannani_rice = ,
    barndorff_nielsen = tail_formula(request$quantity, data, request$u),
    pvalue = pvalue(data, request$statistic),
    return(list(skip = "not implemented"))
  )
  list(value = sprintf("%.17g", value)) # as text, since toJSON would round to 4 decimals
}

input <- file("stdin", "r")
while (length(line <- readLines(input, n = 1)) > 0) {
  request <- fromJSON(line)
  reply <- tryCatch(answer(request), error = function(e) list(error = conditionMessage(e)))
  cat(toJSON(c(list(id = request$id), reply), auto_unbox = TRUE, digits = NA), "\n", sep = "")
  flush(stdout())
}
