# A session keeps a class and its state for good, so a second run there gets a session of its own.
if ('Steps' -as [type]) {
    powershell -NoProfile -ExecutionPolicy Bypass -File $PSCommandPath
    exit $LASTEXITCODE
}
