device: bad
title: a: b # error: mapping values are not allowed
