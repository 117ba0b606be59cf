format: 2 # error: upgrade Kitsmith
something_new: 1
