"""The field curve as a fit takes it: its segments, its errors and the readings in use."""
