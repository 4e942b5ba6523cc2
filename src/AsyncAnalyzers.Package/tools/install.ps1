# Visual Studio runs this for a project with a packages.config; it adds the analyzers to the project.
param($installPath, $toolsPath, $package, $project)

if ($project.Type -ne 'C#') { return }

Get-ChildItem -LiteralPath (Join-Path $installPath 'analyzers\dotnet\cs') -Filter '*.dll' |
    ForEach-Object { $project.Object.AnalyzerReferences.Add($_.FullName) }
