% Runs one round of DEBtool's Nelder-Mead search on an Add-my-Pet entry, and prints the loss and the search's CPU time.
% Usage: octave-cli debtool_fit.m DEBTOOL_FOLDER DATA.json ESTIMATION.json STEPS
% The folder holds DEBtool_M, and in octave/ the entry's predict function and stand-ins for what only MATLAB has.
given = argv();
warning('off', 'all');
for folder = {'animal', 'lib/misc', 'lib/pet', 'lib/regr', 'octave'}
  addpath(fullfile(given{1}, folder{1}));
end
entry = jsondecode(fileread(given{2}));
start = jsondecode(fileread(given{3})).start;

global pets lossfunction report max_step_number max_fun_evals
pets = {entry.species};
lossfunction = 'sb';
report = 0;
max_step_number = str2double(given{4});
max_fun_evals = 1e6;

values = entry.parameters;
values.kap_P = 0.1;
values = addchem(values, struct(), struct(), struct(), 'Chordata', 'Actinopterygii');
for name = fieldnames(values)'
  is_free.(name{1}) = double(any(strcmp(name{1}, entry.free)));
  if isfield(start, name{1})
    values.(name{1}) = start.(name{1});
  end
end
values.free = is_free;

for i = 1:numel(entry.data)
  set = entry.data{i};
  data.(set.name) = set.y;
  if isfield(set, 'x')
    data.(set.name) = [set.x, set.y];
  end
  weights.(set.name) = set.weights;
  if isfield(set, 'temperature_c')
    conditions.temp.(set.name) = set.temperature_c + 273.15;
  end
end
for i = 1:numel(entry.pseudo_data)
  data.psd.(entry.pseudo_data(i).name) = entry.pseudo_data(i).value;
  weights.psd.(entry.pseudo_data(i).name) = entry.pseudo_data(i).weight;
end

before = cputime();
[~, ~, ~, loss] = petregr_f('predict_pets', values, struct(entry.species, data), struct(entry.species, conditions), ...
                            struct(entry.species, weights), ['filter_', entry.model]);
printf('RESULT %.12g %.3f\n', loss, cputime() - before);
